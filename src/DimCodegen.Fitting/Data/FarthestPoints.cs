using System.Runtime.CompilerServices;

namespace DimCodegen.Fitting.Data;

/// <summary>Picks rows that cover a space evenly: each is the one farthest from all picked before it.</summary>
internal static class FarthestPoints
{
    public static IEnumerable<int> Pick(double[][] coordinates, int rows, int count)
    {
        var distances = Enumerable.Repeat(double.MaxValue, rows).ToArray();
        for (var (taken, next) = (0, 0); taken < count; taken++)
        {
            yield return next;
            next = Approach(coordinates, distances, next);
        }
    }

    /// <summary>Lowers each squared distance to that from a newly picked row, and returns the row that is now farthest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Approach(double[][] coordinates, double[] distances, int picked)
    {
        distances[picked] = -1;
        var farthest = 0;
        for (var row = 0; row < distances.Length; row++)
        {
            double squared = 0;
            foreach (var axis in coordinates)
                squared += (axis[row] - axis[picked]) * (axis[row] - axis[picked]);
            distances[row] = double.MinNative(distances[row], squared);
            farthest = distances[row] > distances[farthest] ? row : farthest;
        }
        return farthest;
    }
}
