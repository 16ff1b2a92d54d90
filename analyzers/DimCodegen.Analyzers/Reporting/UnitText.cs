using DimCodegen.Analyzers.Rules;
using DimCodegen.Analyzers.Values;
using DimCodegen.Core.Algebra;
using DimCodegen.Core.Units;

namespace DimCodegen.Analyzers.Reporting;

/// <summary>Finds a unit string for an inferred value, which the parser can read back.</summary>
internal static class UnitText
{
    private static readonly Lazy<(string Text, Unit Unit)[]> Familiar = new(() => Parse(
        "rad rad/s rad/s² deg deg/s deg/s² Hz kHz MHz GHz rpm rev % ppm degC degF degR mK kN mN lbf hPa kPa MPa GPa bar psi atm mJ kJ MJ Wh kWh kcal eV Btu "
        + "mW kW MW GW hp litre mL gal litre/s litre/min mph kn mA kA mV kV kΩ MΩ µF nF pF mH µH mAh Ah mPa·s kJ/kg kJ/(kg·K) B kB MB"));

    private static readonly Lazy<(string Text, Unit Unit)[]> Masses = new(() => Parse("kg g t mg lb"));
    private static readonly Lazy<(string Text, Unit Unit)[]> Lengths = new(() => Parse("m km mm cm µm nm ft in mi nmi"));
    private static readonly Lazy<(string Text, Unit Unit)[]> Times = new(() => Parse("s h min ms µs ns d yr"));

    /// <summary>The declared unit, before any literal factors.</summary>
    public static string Of(Value value) =>
        value.Text ?? Find(value) ?? (Conversion.Text(value.Scale) + (value.Dimension.IsNone ? "" : " " + UnitNames.Format(value.Dimension)));

    /// <summary>The unit with its quantity's name: <c>km/h (velocity)</c>.</summary>
    public static string WithQuantity(Value value) =>
        value.Dimension.IsNone && value.Angles == 0 && value.Scale == 1 ? "dimensionless"
        : UnitNames.Quantity(value.Dimension) is { } name && !name.Equals(value.Text, StringComparison.OrdinalIgnoreCase) ? $"{Of(value)} ({name})"
        : Of(value);

    /// <summary>The unit that the number is really in, if its factors are plain or convert it to a unit with a name.</summary>
    public static string? AfterFactors(Value value)
    {
        if (Ratios.IsPlain(value.Factor) || (value.Scale == 1 && !value.IsCircular && !Ratios.IsConversion(value.Factor) && Converted(value) is null))
            return value.Text ?? Find(value);
        return Converted(value) ?? Converted(value with { Factors = value.Factors.RemoveAll(factor => Ratios.IsFraction(factor.Size)) });
    }

    private static string? Converted(Value value) => value.IsAnyScale ? null : Find(value with { Scale = value.Scale / value.Factor });

    private static string? Find(Value value)
    {
        bool HasScale(double scale) => Math.Abs((scale / value.Scale) - 1) < 1e-4;

        var zero = Temperatures.IsTemperature(value) ? value.Zero : 0;
        if (Temperatures.IsTemperature(value) && value.Has(Traits.MayBeInterval) && zero == 0 && HasScale(5.0 / 9))
            return "delta_degF";
        foreach (var (text, unit) in Familiar.Value)
        {
            if (unit.Dimension == value.Dimension && HasScale(unit.Factor) && Math.Abs(unit.Offset - zero) < 0.01
                && unit.Angles.ToDouble() == value.Angles && unit.Turns.ToDouble() == value.Turns)
            {
                return text;
            }
        }
        if (double.IsNaN(value.Scale) || HasScale(1))
            return UnitNames.Format(value.Dimension);

        var (m, l, t) = (value.Dimension["kg"].ToDouble(), value.Dimension["m"].ToDouble(), value.Dimension["s"].ToDouble());
        return (
            from degrees in new[] { 0, (int)value.Angles }
            from mass in Masses.Value
            from length in Lengths.Value
            from time in Times.Value
            where HasScale(Math.Pow(mass.Unit.Factor, m) * Math.Pow(length.Unit.Factor, l) * Math.Pow(time.Unit.Factor, t) * Math.Pow(Ratios.Degree, degrees))
            select UnitNames.Product(UnitNames.InReadingOrder(value.Dimension)
                .Select(power => (power.Symbol switch { "kg" => mass.Text, "m" => length.Text, "s" => time.Text, var other => other }, power.Exponent))
                .Append(("deg", (Rational)degrees)))).FirstOrDefault();
    }

    private static (string, Unit)[] Parse(string texts) => Array.ConvertAll(texts.Split(' '), text => (text, UnitSystem.Standard.Parse(text, UnitContext.Code)));
}
