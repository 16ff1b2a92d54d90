using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace DimCodegen.CodeFixes;

/// <summary>Replaces a unit string that cannot be read by each thing that it may mean.</summary>
internal static class SpellingFixes
{
    public static IEnumerable<Fix> For(FixRequest request) => request.Node is LiteralExpressionSyntax literal
        ? request.Data.Units.Select(unit => new Fix($"Write \"{unit}\"", request.Document, new TextChange(literal.Span, SymbolDisplay.FormatLiteral(unit, quote: true)))
        {
            IsSafe = request.Data.IsMisspelling,
        })
        : [];
}
