using DimCodegen.Analyzers.Rules;
using DimCodegen.Analyzers.Values;
using DimCodegen.Core.Units;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DimCodegen.Analyzers.Reporting;

/// <summary>Words what the checker finds. A message names both sides as the user wrote them, and what would mend it.</summary>
internal static class Findings
{
    private const int LongestQuote = 40;
    private const string TagOrAssume = "Tag a bare number that has a unit with Dim.Of, or a whole empirical formula with Dim.Assume.";

    public static Finding AtPlace(Mismatch mismatch, Operand actual, Target target) => Describe(
        mismatch, actual, target.Unit, target.Claim, target.NeedsPureNumber ? Descriptors.Dimensionless : Descriptors.Declared, DeclarationOf(target));

    public static Finding BetweenOperands(Mismatch mismatch, Operand blamed, Operand other)
    {
        var name = Quote(other.Inner.Syntax) ?? "The other side";
        var factor = other.Value.Factor is not 1 and var k && mismatch > Mismatch.BareFactor ? $" times {Mends.Round(k)}" : "";
        string Claim(string unit) => $"{name} is {(mismatch > Mismatch.BareFactor ? "in " : "")}{unit}{factor}";
        return Describe(mismatch, blamed, other.Value, Claim, Descriptors.Operands, other.Inner.Syntax.GetLocation());
    }

    public static Finding RelativeTemperature(Operand factor) => new(
        Descriptors.Suspect,
        factor.Inner,
        $"{Capital(Subject(factor))} {(Temperatures.IsTemperature(factor.Value) ? "is" : "has as a factor")} a temperature in "
        + $"{(factor.Value.Zero > 270 ? "°C" : "°F")}, whose zero is arbitrary. Convert it to kelvin, or tag a difference as delta_degC or delta_degF.");

    public static Finding Unknown(Operand actual, Target target) => new(
        Descriptors.Strict,
        actual.Inner,
        $"{target.Claim(UnitText.WithQuantity(target.Unit))}, but {Subject(actual)} has no known unit. Tag where it comes from, or use Dim.Of.",
        DeclarationOf(target))
    {
        Fix = target.Unit.Dimension.Powers.Any(power => Unit.IsVariable(power.Base)) ? null : FixData.ForUnit(UnitText.Of(target.Unit)),
    };

    public static Finding Revealed(Operand operand) => new(Descriptors.Reveal, operand.Inner, $"{Capital(Subject(operand))} is {Reveal(operand.Value)}.");

    private static string Reveal(Value value) => value.Kind switch
    {
        ValueKind.Literal => "a bare number, which takes the unit needed",
        ValueKind.Parts => $"({string.Join("; ", value.Parts.Select(Reveal))})",
        ValueKind.Quantity => UnitText.WithQuantity(value)
            + (value.IsAnyScale ? ", in any scale" : value.Factor == 1 ? "" : $" times {Mends.Round(value.Factor)}")
            + (!Ratios.IsPlain(value.Factor) && UnitText.AfterFactors(value) is { } unit && unit != UnitText.Of(value) ? $", which is {unit}" : "")
            + (value.Has(Traits.Loose) ? ", unless an untagged constant in it has a unit" : ""),
        _ => "of unknown unit",
    };

    private static Finding Describe(
        Mismatch mismatch, Operand actual, Value expected, Func<string, string> claim, DiagnosticDescriptor ofDimension, Location? related)
    {
        var value = actual.Value;
        var dimensions = $"{claim(UnitText.WithQuantity(expected))}, but {Subject(actual)} is {UnitText.WithQuantity(value)}";
        switch (mismatch)
        {
            case Mismatch.Dimension:
                return new(ofDimension, actual.Inner, $"{dimensions}. {Mends.OfDimension(value, expected)}", related);
            case Mismatch.BareFactor when Mends.BareLiteral(value, expected) is var (literal, unit):
                var text = Quote(literal.Syntax)?.Trim('\'') ?? "x";
                var isInside = Mends.IsInside(literal, actual.Inner);
                var named = UnitText.Named(unit);
                var mend = named is null ? TagOrAssume : $"If {text} is in {UnitText.WithQuantity(unit)}, write Dim.Of({text}, \"{named}\").";
                var product = isInside ? dimensions.Replace(", but this is ", ", but the product is ") : dimensions;
                return new(Descriptors.Suspect, isInside ? literal : actual.Inner, $"{product}. {mend}", related)
                {
                    Fix = isInside && named is not null ? FixData.ForUnit(named) : null,
                    Cause = literal,
                };
            case Mismatch.BareFactor:
                return new(Descriptors.Suspect, actual.Inner, $"{dimensions}. {TagOrAssume}", related);
            case Mismatch.RelativeTemperature:
                return RelativeTemperature(actual);
            case Mismatch.NeedlessOffset:
                return new(Descriptors.Suspect, actual.Inner,
                    $"{claim(UnitText.Of(expected))}, and so is this before its offset. It needs no conversion.", related);
            default:
                var isSure = mismatch is Mismatch.Scale or Mismatch.Offset && Agreement.IsTagged(value, expected);
                var factor = value.Factor == 1 ? "" : $" times {Mends.Round(value.Factor)}";
                var scales = $"{claim(UnitText.Of(expected))}, but {Subject(actual)} is in {UnitText.Of(value)}{factor}.";
                return new(isSure ? Descriptors.Scale : Descriptors.Suspect, actual.Inner, $"{scales} {Capital(Mends.OfScale(value, expected))}.", related)
                {
                    Fix = Mends.ConversionFix(actual, expected),
                };
        }
    }

    private static Location? DeclarationOf(Target target) => target.Symbol.Locations.FirstOrDefault(location => location.IsInSource);

    private static string Subject(Operand operand) =>
        operand.Inner.Syntax is SimpleNameSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax
            ? Quote(operand.Inner.Syntax) ?? "this"
            : "this";

    private static string? Quote(SyntaxNode syntax) =>
        syntax.Span.Length <= LongestQuote && syntax.ToString() is var text && !text.Any(char.IsControl) ? $"'{text}'" : null;

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text.Substring(1);
}
