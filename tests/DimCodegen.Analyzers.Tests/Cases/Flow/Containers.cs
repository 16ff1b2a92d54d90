using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Numerics;
using DimCodegen;

public class Containers
{
    [Dimension("m")] private double x;
    [Dimension("s")] private double t;
    [Dimension("m/s")] private double v;
    [Dimension("m")] private double[] positions = [];
    [Dimension("s")] private List<double> times = [];
    [Dimension("m")] private double[,] grid = new double[2, 2];
    [Dimension("m")] private Dictionary<string, double> byName = new();
    [Dimension("m")] private Dictionary<int, List<double>> byIndex = new();
    [Dimension("m")] private (double Distance, int Index) nearest;
    [Dimension("m")] private Func<double, double> profile = z => z;

    public void Elements()
    {
        x = positions[0] + positions[^1] + grid[1, 1] + positions[1..][0] + positions.AsSpan(1)[0] + byIndex[1][2];
        t = times[^1];
        x = times[^1]; // DIM002
        positions[0] = t; // DIM002
        grid[0, 0] += v; // DIM001
        byName["a"] = t; // DIM002
        byName.Add("b", x);
        byIndex[(int)t].Add(t); // DIM002
        times.AddRange(positions); // DIM002
        times.Insert(positions.Length, t);
        times?.Add(x); // DIM002
        x = positions.Sum() / positions.Length;
        t = positions.Sum() / positions.Length; // DIM002
    }

    public void Dictionaries()
    {
        if (byName.TryGetValue("a", out var found))
            t = found; // DIM002
        foreach (var (index, list) in byIndex)
        {
            t = index;
            t = list[0]; // DIM002
        }
        foreach (var pair in byName)
            t = pair.Value; // DIM002
        t = byIndex.Keys.First();
        t = byName.Values.Max(); // DIM002
        x = byName.GetValueOrDefault("a", 0);

        var table = new SortedDictionary<double, double> { [t] = x };
        table.Add(t, x);
        foreach (var (time, place) in table)
            v = place / time;
    }

    public void Initializers()
    {
        positions = [0, x, v * t, .. positions];
        positions = [x, t]; // DIM002
        positions = new[] { t, t, t }; // DIM002
        positions = [.. times]; // DIM002
        times = new List<double> { t, x }; // DIM002
        times = new(times.Count);
        times = new List<double>(positions); // DIM002
        grid = new[,] { { x, x }, { x, t } }; // DIM002
        byName = new() { ["a"] = t }; // DIM002
    }

    public void UntaggedCollectionsMayMixUnits()
    {
        double[] state = [x, v];
        v = state[1];
        var row = new List<double> { x };
        row.Add(t);
        t = row[1];
        var buffer = new double[2];
        buffer[0] = x;
        buffer[1] = t;
        t = buffer[1];
        Console.WriteLine(string.Join(",", x, t, v) + x + t);
        _ = HashCode.Combine(x, t);
        _ = new Vector2((float)t, (float)x);
    }

    public void LocalCollectionsLearnTheirUnit()
    {
        var speeds = new double[10];
        for (var i = 0; i < speeds.Length; i++)
            speeds[i] = positions[i] / times[i];
        x = speeds[3]; // DIM002

        var queue = new Queue<double>();
        queue.Enqueue(t);
        x = queue.Dequeue(); // DIM002
    }

    public void LocalCollectionsMayBeChangedInPlace()
    {
        var copy = positions.ToArray();
        for (var i = 0; i < copy.Length; i++)
            copy[i] /= t;
        v = copy[0];

        var handed = positions.ToArray();
        Differentiate(handed);
        v = handed[0];

        var spanned = positions.ToArray();
        foreach (ref var item in spanned.AsSpan())
            item /= t;
        v = spanned[0];

        var aliased = positions.ToArray();
        var alias = aliased;
        alias[0] /= t;
        v = aliased[0];
    }

    public void Tuples()
    {
        t = t * nearest.Index;
        t = nearest.Index;
        t = nearest.Distance; // DIM002
        nearest = (x, 3);
        nearest = (t, 3); // DIM002
        var sample = (Time: t, Place: x);
        v = sample.Place / sample.Item1;
        v = sample.Time; // DIM002
        _ = sample == (x, x); // DIM001
        var anonymous = new { Time = t, x };
        v = anonymous.x / anonymous.Time;
        x = anonymous.Time; // DIM002
        var (sin, cos) = Math.SinCos(x / x);
        x = x * sin + cos * x;
    }

    public void Linq()
    {
        v = positions.Zip(times, (p, s) => p / s).Average();
        v = positions.Zip(times).Select(pair => pair.First / pair.Second).Last();
        v = positions.Zip(times, (p, s) => p * s).Average(); // DIM002
        _ = positions.Where(p => p > t); // DIM001
        x = positions.OrderBy(p => p / t).Skip(1).First();
        x = positions.Aggregate(0.0, (sum, p) => sum + p);
        _ = positions.Aggregate((product, p) => product * p);
        t = positions.Select(Math.Abs).Min(); // DIM002
        x = positions.Select((p, i) => p * i).Sum();
        t = positions.GroupBy(p => t).Select(group => group.Key).First();
        t = positions.GroupBy(p => t).Select(group => group.Sum()).First(); // DIM002
        t = positions.Concat(times).Last();
        t = positions.ToImmutableArray()[0]; // DIM002
        t = (from p in positions let speed = p / t where speed > v select p / speed).First();
        t = (from p in positions from s in times select p / s).First(); // DIM002
        t = positions.AsQueryable().Select(p => p * 2).Sum(); // DIM002
        times.ForEach(s => x = s); // DIM002
        times.Sort((p, q) => p.CompareTo(q));
        t = times.MaxBy(s => s * v);
    }

    public void Delegates()
    {
        x = profile(t);
        t = profile(t); // DIM002
        profile = z => t; // DIM002
        Func<double, double> square = z => z * z;
        x = square(t);
    }

    [Dimension("m")]
    public async Task<double> MeasureAsync([Dimension("s")] ConcurrentQueue<double> waits)
    {
        t = await MeasureAsync(waits).ConfigureAwait(false); // DIM002
        t = await Task.Run(() => x); // DIM002
        t = (await Task.WhenAll(MeasureAsync(waits)))[0]; // DIM002
        await foreach (var step in StepsAsync())
            x = step; // DIM002
        return waits.TryDequeue(out var wait) ? wait : 0; // DIM002
    }

    [Dimension("s")]
    public async IAsyncEnumerable<double> StepsAsync()
    {
        await Task.Yield();
        yield return t;
        yield return x; // DIM002
    }

    private static void Differentiate(double[] values) => values[0] = 1;
}
