using DimCodegen.Analyzers.Values;
using DimCodegen.Core.Units;

namespace DimCodegen.Analyzers.Rules;

/// <summary>Judges literal factors: the scale must change by r, and the factors come to k.</summary>
internal static class Scales
{
    /// <summary>The r that takes the declared units of one value to those of another, with the 2π of a turn.</summary>
    public static double Needed(Value from, Value to) => from.Scale / to.Scale * TurnFactor(from, to);

    public static Mismatch Compare(Value actual, Value expected)
    {
        if (actual.IsAnyScale || expected.IsAnyScale)
            return Mismatch.None;
        var r = Needed(actual, expected);
        var k = actual.Factor / expected.Factor;
        if (Ratios.IsNear(r, 1))
            return ConvertsAngleAgain(actual, k) || ConvertsAngleAgain(expected, 1 / k) ? Mismatch.Scale : Mismatch.None;

        // Between two angles or rates of turn, a stray π is a conversion left undone.
        Func<double, bool> isPlain = actual.IsCircular && expected.IsCircular ? Ratios.IsFraction : Ratios.IsPlain;
        var hasFactor = Math.Abs(k - 1) > 1e-9;

        // With r = 1.73, the inverse happens to be a third of the right factor.
        var isKnownSlip = !Ratios.IsPlain(k) && (Ratios.IsNear(k * r, 1) || Ratios.IsNear(k, r * r));
        if (hasFactor && isPlain(k / r) && !isKnownSlip)
            return Mismatch.None;
        if (TurnFactor(actual, expected) is not 1 and var turn && Ratios.IsNear(k * turn, r))
            return Mismatch.Turn;
        if (hasFactor && (isPlain(k * r) || isPlain(k / (r * r))))
            return Mismatch.Scale;
        if (IsAmplitude(actual, expected) || IsAmplitude(expected, actual))
            return Mismatch.None;
        if (Ratios.IsPlain(k))
            return Mismatch.Scale;
        var factors = actual.Factors.AddRange(expected.Factors.Select(factor => factor.Pow(-1)));
        if (ConvertsInSteps(factors, r, isPlain, standApart: actual.Has(Traits.Loose | Traits.Stored) || !expected.Factors.IsEmpty))
            return Mismatch.None;
        return factors.All(factor => Ratios.IsPlain(factor.WrittenSize)) ? Mismatch.Scale : Mismatch.OddFactor;
    }

    private static double TurnFactor(Value from, Value to) => from.IsCircular && to.IsCircular
        ? Math.Pow(2 * Math.PI, Unit.TurnsToAngles(from.Turns - to.Turns, to.Angles - from.Angles))
        : 1;

    private static bool ConvertsAngleAgain(Value value, double k) => value.Angles != 0 && !value.Factors.IsEmpty
        && new[] { 1, 2, 0.5 }.Any(share => Ratios.IsNear(k, share * Ratios.Degree) || Ratios.IsNear(k, share / Ratios.Degree));

    /// <summary>In <c>23.45 * Math.Sin(x)</c>, the literal may be in degrees.</summary>
    private static bool IsAmplitude(Value value, Value other) =>
        other.Angles != 0 && value.Dimension.IsNone && value.Scale == 1 && !value.IsCircular && !value.Factors.IsEmpty;

    /// <summary>
    /// Whether some of the factors are the conversion, and the rest belong to the formula: they are plain one by one, or stand
    /// apart from it in a constant, another statement or the other term.
    /// </summary>
    private static bool ConvertsInSteps(ImmutableArray<Factor> factors, double r, Func<double, bool> isPlain, bool standApart)
    {
        for (var chosen = 1; chosen < (1 << factors.Length) - 1; chosen++)
        {
            var (conversion, rest, restIsPlain) = (1.0, 1.0, true);
            for (var i = 0; i < factors.Length; i++)
            {
                if ((chosen & (1 << i)) != 0)
                    conversion *= factors[i].Size;
                else
                    (rest, restIsPlain) = (rest * factors[i].Size, restIsPlain && isPlain(factors[i].WrittenSize));
            }
            var isLeftUndone = Ratios.IsConversion(rest) || (Ratios.HasPi(rest) && !isPlain(rest));
            if (Ratios.IsNear(conversion, r) && (restIsPlain || (standApart && !isLeftUndone)))
                return true;
        }
        return false;
    }
}
