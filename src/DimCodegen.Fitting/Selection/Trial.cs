using System.Collections.Immutable;
using DimCodegen.Core.Groups;
using DimCodegen.Core.Models;
using DimCodegen.Fitting.Data;

namespace DimCodegen.Fitting.Selection;

/// <summary>What every step of one search works with.</summary>
internal sealed record Trial(GroupSpace Space, Sample Sample, FitOptions Options)
{
    public Judge Judge { get; } = new(Sample, Options.Precision);

    /// <summary>Whether the groups are the search's to change.</summary>
    public bool ChoosesGroups => Space.Problem.Groups.IsEmpty && Options.Ranges.Count == 0 && !Options.GivesDictionary;

    public bool ChoosesPrefactor => Space.Problem.Prefactor is null && Options.Scan is null;

    /// <summary>An axis that spans the group's values, or its prescribed range.</summary>
    /// <param name="group">The group.</param>
    /// <param name="warp">Its warp.</param>
    /// <param name="kneeShare">For asinh, the share of the group's sizes that lie below the knee.</param>
    public Axis Axis(Group group, Warp warp, double kneeShare = 0.5)
    {
        var values = Sample.Values(group.Monomial);
        var prescribed = Options.Ranges.TryGetValue(group.Name, out var range);
        if (!Extent.Of(values).Varies)
            return new(group, Warp.Linear, 0, 0);
        var axis = new Axis(group, warp, 0, 0) { Knee = warp == Warp.Asinh ? values.Magnitudes().Quantile(kneeShare) : 1 };
        if (prescribed)
            return axis with { Low = axis.Warped(range.Low), High = axis.Warped(range.High) };

        var warped = values.Map(axis.Warped);
        Array.Sort(warped);
        var (low, high) = (warped[0], warped[^1]);
        if (Options.GivesDictionary)
            return axis with { Low = low, High = high };

        // New rows overshoot the old extremes by about the gap between the last few, and should still meet the curve and not its tangent.
        var (inner, most) = (Math.Min(2, warped.Length - 1), 0.15 * (high - low));
        return axis with { Low = low - Math.Min(most, warped[inner] - low), High = high + Math.Min(most, high - warped[^(inner + 1)]) };
    }

    public bool TakesLog(Group group) => Space.IsPositive(group.Monomial) && !(Options.Ranges.TryGetValue(group.Name, out var range) && range.Low <= 0);

    /// <summary>How many clearly different values each axis takes, up to a limit.</summary>
    public int[] Levels(ImmutableArray<Axis> axes, int most) => [.. axes.Select(axis =>
    {
        var (coordinates, levels) = (Sample.Coordinates(axis), 1);
        Array.Sort(coordinates);
        for (var i = 1; i < coordinates.Length && levels < most; i++)
            levels += coordinates[i] - coordinates[i - 1] > 1e-7 ? 1 : 0;
        return levels;
    })];
}
