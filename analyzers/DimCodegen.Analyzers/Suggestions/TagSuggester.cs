using DimCodegen.Analyzers.Evaluation;
using DimCodegen.Analyzers.Reporting;
using DimCodegen.Analyzers.Rules;
using DimCodegen.Analyzers.Tags;
using DimCodegen.Analyzers.Values;
using DimCodegen.Core.Units;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace DimCodegen.Analyzers.Suggestions;

/// <summary>Suggests a tag for an untagged declaration: from its name, its doc comment, or what its body computes.</summary>
internal sealed class TagSuggester(Knowledge knowledge)
{
    public void FromDeclaration(SymbolAnalysisContext context)
    {
        if (CanBeTagged(context.Symbol) && Stated(context.Symbol, context.CancellationToken) is var (unit, source))
            context.ReportDiagnostic(Suggest(context.Symbol, unit, $"The {source} of '{context.Symbol.Name}' suggests {unit}."));
    }

    public void FromBody(CodeBlockAnalysisContext context)
    {
        var member = context.OwningSymbol is IMethodSymbol { MethodKind: MethodKind.PropertyGet } getter ? getter.AssociatedSymbol! : context.OwningSymbol;
        if (member is IParameterSymbol || !CanBeTagged(member) || Stated(member, context.CancellationToken) is not null)
            return;
        var result = Evaluator.Check(knowledge, Bodies.Of(context), context.CancellationToken)
            .Select(outcome => outcome.Result).FirstOrDefault(value => value.IsQuantity);
        var isSure = result is not null && !result.Has(Traits.Loose) && !(result.IsAnyScale && result.Text is null)
            && !result.Dimension.Powers.Any(power => Unit.IsVariable(power.Base)) && !(result.Zero != 0 && !Temperatures.IsTemperature(result));
        if (isSure && UnitText.AfterFactors(result!) is { } unit)
            context.ReportDiagnostic(Suggest(member, unit, $"'{member.Name}' is inferred to be in {unit}."));
    }

    private static Diagnostic Suggest(ISymbol symbol, string unit, string message) =>
        Diagnostic.Create(Descriptors.Suggestion, symbol.Locations[0], FixData.ForUnit(unit).ToProperties(), message + " Tag it to have that checked.");

    /// <summary>A name and a comment that disagree suggest nothing.</summary>
    private static (string Unit, string Source)? Stated(ISymbol symbol, CancellationToken cancellation)
    {
        static Unit Read(string text) => UnitSystem.Standard.Parse(text, UnitContext.Code);

        var (named, documented) = (NameHints.UnitOf(symbol.Name), CommentHints.UnitOf(symbol, cancellation));
        if ((named ?? documented) is not { } unit || (documented is not null && Read(unit) != Read(documented)) || IsConversionFactor(symbol)
            || (unit is "min" or "s" && StandsBesideDegrees(symbol)))
        {
            return null;
        }
        return (unit, named is null ? "comment" : "name");
    }

    /// <summary>A constant named after a unit alone, as in <c>rad = Math.PI / 180</c>, is the size of that unit.</summary>
    private static bool IsConversionFactor(ISymbol symbol) => symbol is IFieldSymbol { IsStatic: true } && SpelledUnits.Words(symbol.Name).Length == 1
        && NameHints.UnitOf(symbol.Name) is not null;

    /// <summary>Beside degrees, minutes and seconds may be those of arc.</summary>
    private static bool StandsBesideDegrees(ISymbol symbol) =>
        SpelledUnits.Words(symbol.Name).LastOrDefault() is "minutes" or "mins" or "seconds" or "secs" or "sec"
        && Members.Parameters(symbol.ContainingSymbol).Select(parameter => parameter.Name).Concat(symbol.ContainingType.MemberNames)
            .Any(name => SpelledUnits.Words(name) is ["deg" or "degrees"] or ["to", "degree" or "degrees", ..]);

    /// <summary>An override gets its tags from its base, and a record's property from its parameter.</summary>
    private bool CanBeTagged(ISymbol symbol)
    {
        var member = symbol is IParameterSymbol ? symbol.ContainingSymbol : symbol;
        if (symbol.IsImplicitlyDeclared || !Containers.HoldsNumbers(Members.ResultType(symbol))
            || Members.ResultType(symbol) is INamedTypeSymbol { TypeKind: TypeKind.Delegate }
            || member is IMethodSymbol { AssociatedSymbol: not null } or IMethodSymbol { PartialDefinitionPart: not null }
            || symbol is IMethodSymbol { MethodKind: not MethodKind.Ordinary }
            || (symbol is IPropertySymbol && symbol.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is ParameterSyntax))
            || Members.Bases(member).Any(inherited => inherited.Locations.Any(location => location.IsInSource)))
        {
            return false;
        }
        var tag = symbol is IParameterSymbol parameter ? knowledge.Signatures.OfParameter(parameter) : knowledge.Signatures.Of(symbol)?.Result;
        return tag is not { IsUsers: true };
    }
}
