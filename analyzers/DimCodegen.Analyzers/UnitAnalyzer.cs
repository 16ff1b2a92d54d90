using DimCodegen.Analyzers.Evaluation;
using DimCodegen.Analyzers.Reporting;
using DimCodegen.Analyzers.Tags;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DimCodegen.Analyzers;

/// <summary>The unit checker.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnitAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Descriptors.Operands, Descriptors.Declared, Descriptors.Dimensionless, Descriptors.Scale, Descriptors.Unreadable,
        Descriptors.Suspect, Descriptors.Contradiction, Descriptors.Strict, Descriptors.Reveal);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var knowledge = new Knowledge(start.Compilation, start.Options, start.CancellationToken);
            var declarations = new DeclarationChecks(knowledge.Tags, knowledge.Signatures);
            start.RegisterSyntaxNodeAction(declarations.CheckAttribute, SyntaxKind.Attribute);
            start.RegisterSymbolAction(declarations.CheckBases, SymbolKind.Method, SymbolKind.Property);
            start.RegisterAdditionalFileAction(declarations.CheckFile);
            start.RegisterOperationBlockAction(block =>
            {
                foreach (var outcome in Evaluator.Check(knowledge, block.OperationBlocks, block.OwningSymbol, block.CancellationToken))
                {
                    foreach (var finding in outcome.Findings)
                        block.ReportDiagnostic(finding.ToDiagnostic(block.Compilation));
                }
            });
        });
    }
}
