using System.Runtime.CompilerServices;

namespace DimCodegen;

/// <summary>Speaks to the unit checker where C# allows no attribute. Each method returns its argument and costs nothing at run time.</summary>
public static class Dim
{
    /// <summary>Tags a local or a literal. A value that is known to be in another unit is reported.</summary>
    /// <param name="value">A number, or a container of numbers.</param>
    /// <param name="unit">A constant unit string, such as <c>"m/s^2"</c>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(T value, string unit) => value;

    /// <summary>Tags a value and checks nothing inside it. For empirical formulas.</summary>
    /// <param name="value">A number, or a container of numbers.</param>
    /// <param name="unit">A constant unit string, such as <c>"m/s"</c>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Assume<T>(T value, string unit) => value;

    /// <summary>Has the editor show the unit that the checker infers for a value.</summary>
    /// <param name="value">Any expression.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Reveal<T>(T value) => value;
}
