using DimCodegen.Core.Groups;
using DimCodegen.Core.Models;
using DimCodegen.Fitting.Data;
using DimCodegen.Fitting.Selection;

namespace DimCodegen.Fitting.Sampling;

/// <summary>A range for each input, from which points are drawn that cover the dimensionless groups evenly.</summary>
internal sealed class InputBox
{
    private const int Choices = 8;

    private readonly double[] _low, _high;

    public InputBox(Problem problem, double[] low, double[] high)
    {
        (Problem, _low, _high) = (problem with { Uncertainty = null }, low, high);
        Width = problem.InputCount + (problem.Uncertainty is null ? 1 : 2);
        foreach (var i in Draw.Where(low.Length, i => !(low[i] <= high[i] && double.IsFinite(high[i] - low[i]))))
            throw new FitException(FormattableString.Invariant($"The range of '{problem.Variables[i].Name}', {low[i]} to {high[i]}, must be finite with its low end first."));
    }

    public Problem Problem { get; }

    /// <summary>The length of a row of the model type.</summary>
    public int Width { get; }

    /// <summary>
    /// Rows with their inputs set. Even draws of the inputs would crowd the middle of Π space, since each group adds up several logarithms.
    /// So it draws many, often at the ends of the ranges, and keeps the one farthest in Π space from those kept, again and again.
    /// </summary>
    public double[][] Points(int count, Random random)
    {
        var pool = new Sample(Problem.Variables, [.. _low.Select(_ => new double[Choices * count])], new double[Choices * count], null);
        for (var row = 0; row < pool.Count; row++)
        {
            var ends = random.NextDouble();
            for (var i = 0; i < _low.Length; i++)
                pool.Inputs[i][row] = Between(i, random.NextDouble() < ends * ends ? random.Next(2) : random.NextDouble());
        }

        var extents = pool.Inputs.Select((column, i) => Extent.Of(column.Map(Problem.Variables[i].Unit.ToSi))).Append(Extent.Empty).ToArray();
        var space = GroupSpace.Of(Problem, extents, new(pool));
        var trial = new Trial(space, pool with { Variables = space.Problem.Variables }, new());
        var coordinates = space.Bases[0].Select(group => trial.Sample.Coordinates(trial.Axis(group, trial.TakesLog(group) ? Warp.Log : Warp.Linear))).ToArray();
        return [.. Farthest(coordinates, pool.Count, count).Select(double[] (row) => [.. pool.Row(row), .. Enumerable.Repeat(1.0, Width - _low.Length)])];
    }

    private static IEnumerable<int> Farthest(double[][] coordinates, int pool, int count)
    {
        var distances = Enumerable.Repeat(double.MaxValue, pool).ToArray();
        for (var (taken, next) = (0, 0); taken < count; taken++)
        {
            yield return next;
            next = Approach(coordinates, distances, next);
        }
    }

    /// <summary>Lowers each squared distance to that from a newly kept point, and returns the point that is now farthest.</summary>
    private static int Approach(double[][] coordinates, double[] distances, int kept)
    {
        distances[kept] = -1;
        var farthest = 0;
        for (var row = 0; row < distances.Length; row++)
        {
            double squared = 0;
            foreach (var axis in coordinates)
                squared += (axis[row] - axis[kept]) * (axis[row] - axis[kept]);
            distances[row] = double.MinNative(distances[row], squared);
            farthest = distances[row] > distances[farthest] ? row : farthest;
        }
        return farthest;
    }

    private double Between(int input, double share)
    {
        var (low, high) = (_low[input], _high[input]);
        return Math.Clamp(low > 0 ? low * Math.Pow(high / low, share) : low + share * (high - low), low, high);
    }
}
