namespace DimCodegen.Analyzers.Rules;

/// <summary>The ways in which a value can differ from the unit needed.</summary>
internal enum Mismatch
{
    None,
    Dimension,

    /// <summary>The dimensions differ, but a bare number that looks measured may carry the rest.</summary>
    BareFactor,

    /// <summary>A conversion is missing, inverted or doubled.</summary>
    Scale,

    /// <summary>The factor is neither the conversion nor a known slip.</summary>
    OddFactor,

    /// <summary>Only the 2π between turns and radians is missing.</summary>
    Turn,

    /// <summary>The temperatures have different zeros.</summary>
    Offset,

    /// <summary>An offset is added to a temperature that needs none.</summary>
    NeedlessOffset,

    /// <summary>A temperature in °C or °F is a factor.</summary>
    RelativeTemperature,
}

internal static class Mismatches
{
    public static bool IsOfDimension(this Mismatch mismatch) => mismatch is Mismatch.Dimension or Mismatch.BareFactor;
}
