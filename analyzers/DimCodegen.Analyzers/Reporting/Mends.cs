using System.Globalization;
using DimCodegen.Analyzers.Rules;
using DimCodegen.Analyzers.Values;
using DimCodegen.Core.Algebra;
using DimCodegen.Core.Units;
using Microsoft.CodeAnalysis.Text;

namespace DimCodegen.Analyzers.Reporting;

/// <summary>Works out what would mend a mismatch.</summary>
internal static class Mends
{
    public static string Round(double number) => number.ToString("G6", CultureInfo.InvariantCulture);

    public static bool IsInside(IOperation part, IOperation whole) =>
        part.Syntax.SyntaxTree == whole.Syntax.SyntaxTree && whole.Syntax.Span.Contains(part.Syntax.Span);

    public static string OfDimension(Value actual, Value expected)
    {
        if ((Misread(actual) ?? Misread(expected)) is { } note)
            return note;
        var (have, need) = (actual.Dimension, expected.Dimension);
        if (have == need.Pow(-1))
            return "It is upside down.";
        if (have == need.Pow(2))
            return "A square root is missing.";
        var (missing, extra) = (need / have, have / need);
        var divides = need.IsNone || missing.Powers.All(power => power.Exponent.Sign < 0)
            || (UnitNames.Quantity(missing) is null && UnitNames.Quantity(extra) is not null);
        return divides ? $"A division by {UnitNames.Describe(extra)} is missing." : $"A factor of {UnitNames.Describe(missing)} is missing.";
    }

    public static string OfScale(Value actual, Value expected)
    {
        var conversion = ConversionOf(actual, expected);
        var (r, k) = (conversion.Factor, actual.Factor);
        if (conversion is { Scales: false, Offset: 0 })
            return Temperatures.IsRelative(actual) ? "subtract a temperature to get a difference" : "it needs no conversion";
        return k == 1 || conversion.Offset != 0 ? conversion.Advice + (actual.Factors.IsEmpty ? "" : " instead")
            : Ratios.IsPlain(k * r) ? $"the conversion is inverted: {conversion.Advice}"
            : Ratios.IsPlain(k / (r * r)) ? $"the conversion is doubled: {conversion.Advice} once"
            : $"to convert, {conversion.Advice}";
    }

    /// <summary>The literal that most likely hides a unit, and that unit.</summary>
    public static (IOperation Literal, Value Unit)? BareLiteral(Value actual, Value expected)
    {
        var candidates = actual.Factors.Where(factor => factor.Source is not null && factor.Power != 0 && !double.IsNaN(factor.Size));
        var chosen = candidates.OrderBy(factor => Ratios.IsPlain(factor.WrittenSize)).ThenBy(factor => Ratios.IsConversion(factor.Size))
            .ThenBy(factor => Math.Abs(factor.Power) != 1).FirstOrDefault();
        if (chosen.Source is null || !Agreement.HasMeasuredFactor(actual, expected) || Rational.Near(1 / chosen.Power, 1e-9, 100) is not { } root)
            return null;
        var rest = actual.Factor / chosen.Size;
        var unit = Arithmetic.Divide(expected, actual);
        unit = unit with { Factors = unit.Factors.Clear(), Zero = 0, Scale = Ratios.IsConversion(rest) ? unit.Scale * rest : unit.Scale };
        return (chosen.Source, Arithmetic.Power(unit, root));
    }

    /// <summary>The conversion, and the literals that it replaces; null if some of those lie outside the expression.</summary>
    public static FixData? ConversionFix(Operand actual, Value expected)
    {
        var value = actual.Value;
        var conversion = ConversionOf(value, expected);
        var keepsPi = !value.IsCircular && !expected.IsCircular;
        var wrong = value.Factors.Where(factor => factor.Power == 0 || conversion.Offset != 0
            || !(Ratios.IsFraction(factor.WrittenSize) || (keepsPi && Ratios.HasPi(factor.WrittenSize)))).ToList();
        if (wrong.Count == 0 ? conversion is { Scales: false, Offset: 0 } : value.Has(Traits.Shifted))
            return null;
        if (!wrong.TrueForAll(factor => factor.Source is not null && IsInside(factor.Source, actual.Inner)))
            return null;
        var start = actual.Inner.Syntax.SpanStart;
        return new()
        {
            Conversion = conversion,
            WrongLiterals = wrong.Select(factor => new TextSpan(factor.Source!.Syntax.SpanStart - start, factor.Source.Syntax.Span.Length)).ToImmutableArray(),
        };
    }

    private static Conversion ConversionOf(Value actual, Value expected)
    {
        var shifts = Temperatures.IsTemperature(actual) && !actual.Has(Traits.MayBeInterval) && !expected.Has(Traits.MayBeInterval);
        return new(Scales.Needed(actual, expected) * expected.Factor, shifts ? (actual.Zero - expected.Zero) / expected.Scale * expected.Factor : 0);
    }

    private static string? Misread(Value value) => value.Text switch
    {
        "T" => "Alone, T is the dimension of time: for the unit, write tesla.",
        "L" => "Alone, L is the dimension of length: for the unit, write litre.",
        "M" => "Alone, M is the dimension of mass: for a unit, write m or molar.",
        "C" => "C is the coulomb: for a temperature, write degC.",
        "F" => "F is the farad: for a temperature, write degF.",
        "G" => "G is the gauss: for standard gravity, write g0.",
        _ => null,
    };
}
