using System.Collections.Immutable;

namespace DimCodegen.Core.Units.Parsing;

/// <summary>Spellings that people use in two senses. Guessing would give a silently wrong number, so they are refused.</summary>
internal static class Ambiguities
{
    public static (string Reason, string[] Meanings)? OfWord(string word) => word.ToLowerInvariant() switch
    {
        "ton" or "tons" => ("has several sizes", ["tonne", "short_ton", "long_ton"]),
        "fps" => ("can be feet or frames a second", ["(ft/s)", "Hz"]),
        "psig" => (GaugePressure, ["psi"]),
        "barg" => (GaugePressure, ["bar"]),
        "kpag" => (GaugePressure, ["kPa"]),
        _ => null,
    };

    private static string GaugePressure => "is measured from the surrounding pressure, which a unit cannot know; add that, or treat it as a difference";

    /// <summary>For <c>J/kg K</c>, whose divisor is followed by more factors up to <paramref name="end"/>.</summary>
    public static UnitException ProductAfterDivision(string text, int start, int divisorStart, int divisorEnd, int end) => new(TwoWays(
        divisorEnd,
        text.Insert(end, ")").Insert(divisorStart, "("),
        text.Insert(divisorEnd, ")").Insert(start, "(")));

    /// <summary>Engineers write W/mK for W/(m·K) and kg/ms for kg/(m·s), but mK and ms are units too.</summary>
    public static void RefuseRunTogether(string text, Unit dividend, int divisorStart, int divisorEnd)
    {
        var (quantity, product, prefixed) = text.Substring(divisorStart, divisorEnd - divisorStart) switch
        {
            "mK" => ("power", "(m*K)", "millikelvin"),
            "ms" => ("mass", "(m*s)", "millisecond"),
            _ => ("", "", ""),
        };
        if (quantity.Length > 0 && UnitNames.Quantity(dividend.Dimension) == quantity)
        {
            var rest = text.Remove(divisorStart, 2);
            throw new UnitException(TwoWays(divisorStart, rest.Insert(divisorStart, product), rest.Insert(divisorStart, prefixed)));
        }
    }

    public static UnitError TwoWays(int position, string first, string second) => new($"It can be read two ways. Write '{first}' or '{second}'.", position)
    {
        Kind = UnitErrorKind.Ambiguous,
        Readings = ImmutableArray.Create(first, second),
    };
}
