using System.Text.RegularExpressions;
using DimCodegen.Analyzers.Rules;
using DimCodegen.Analyzers.Values;
using DimCodegen.Core.Algebra;
using DimCodegen.Core.Units;

namespace DimCodegen.Analyzers.Reporting;

/// <summary>Finds a unit string for an inferred value, which the parser can read back.</summary>
internal static class UnitText
{
    private static readonly Lazy<(string Text, Unit Unit)[]> Familiar = new(() => Array.ConvertAll((
        "km cm mm µm nm ft in mi nmi au mm² cm² km² ft² in² litre mL ft³ gal ms µs ns min h d yr g mg t lb km/h km/s mm/s ft/s "
        + "mph kn litre/s litre/min m³/h rad rad/s rad/s² deg deg/s deg/s² arcmin arcsec Hz kHz MHz GHz rpm rev % ppm degC degF degR mK "
        + "kN mN lbf hPa kPa MPa GPa bar psi atm mJ kJ MJ Wh kWh kcal eV Btu mW kW MW GW hp "
        + "mA kA mV kV kΩ MΩ µF nF pF mH µH mAh Ah nT µT mT mPa·s kJ/kg kJ/(kg·K) g/cm³ B kB MB").Split(' '),
        text => (text, UnitSystem.Standard.Parse(text, UnitContext.Code))));

    /// <summary>The declared unit, before any literal factors.</summary>
    public static string Of(Value value) =>
        Named(value) ?? (Conversion.Text(value.Scale) + (value.Dimension.IsNone ? "" : " " + UnitNames.Format(value.Dimension)));

    /// <summary>The unit with its quantity's name: <c>km/h (velocity)</c>.</summary>
    public static string WithQuantity(Value value) =>
        value.Dimension.IsNone && value.Angles == 0 && value.Scale == 1 ? "dimensionless"
        : UnitNames.Quantity(value.Dimension) is { } name && !name.Equals(value.Text, StringComparison.OrdinalIgnoreCase) ? $"{Of(value)} ({name})"
        : Of(value);

    /// <summary>The unit that the number is really in, if its factors are plain or convert it to a unit with a name.</summary>
    public static string? AfterFactors(Value value)
    {
        string? Converted(double factor) => value.IsAnyScale ? null : Find(value with { Scale = value.Scale / factor });

        var odd = value.Factors.Where(factor => !Ratios.IsFraction(factor.WrittenSize)).Aggregate(1.0, (product, factor) => product * factor.Size);
        return odd == 1 || Ratios.IsPlain(value.Factor) ? Named(value) : Converted(value.Factor) ?? Converted(odd);
    }

    /// <summary>Null if only a number before the SI unit could say it.</summary>
    public static string? Named(Value value) => value.Text ?? Find(value) ?? Spelled(value);

    private static bool HasScale(Value value, double scale) => Math.Abs((scale / value.Scale) - 1) < 1e-4;

    private static string? Find(Value value)
    {
        var zero = Temperatures.IsTemperature(value) ? value.Zero : 0;
        if (Temperatures.IsTemperature(value) && value.Has(Traits.MayBeInterval) && zero == 0 && HasScale(value, 5.0 / 9))
            return "delta_degF";
        return Array.Find(Familiar.Value, familiar => familiar.Unit is var unit && unit.Dimension == value.Dimension && HasScale(value, unit.Factor)
                && Math.Abs(unit.Offset - zero) < 0.01 && unit.Angles.ToDouble() == value.Angles && unit.Turns.ToDouble() == value.Turns).Text
            ?? (double.IsNaN(value.Scale) || HasScale(value, 1) ? UnitNames.Format(value.Dimension) : null);
    }

    /// <summary>Multiplies out the user's own symbols, by reading each as a unit variable. The result counts only if it reads back right.</summary>
    private static string? Spelled(Value value)
    {
        static Dimension Symbols(string text) =>
            UnitSystem.Standard.ParseOrNull(Regex.Replace(text, @"[\p{L}°%_]+", "'$0"), UnitContext.Code)?.Dimension ?? Dimension.None;

        var text = UnitNames.Product((value.Spelling?.Expand(Symbols) ?? Dimension.None).Powers.Select(power => (power.Base.Substring(1), power.Exponent)));
        return UnitSystem.Standard.ParseOrNull(text, UnitContext.Code) is { } unit && unit.Dimension == value.Dimension && HasScale(value, unit.Factor)
            && unit.Offset == 0 ? text : null;
    }
}
