using static System.FormattableString;

namespace DimCodegen.Fitting.Tables;

/// <summary>Counts rows of one kind, and remembers the lines of the first few.</summary>
internal sealed class LineTally(string lineWord)
{
    private const int Shown = 12;

    private readonly List<long> _first = [];

    public long Count { get; private set; }

    /// <summary>Such as "lines 4, 9, 11".</summary>
    public string Lines =>
        $"{lineWord}{(Count == 1 ? "" : "s")} {string.Join(", ", _first)}" + (Count > Shown ? Invariant($" and {Count - Shown:N0} more") : "");

    public void Add(long line)
    {
        if (++Count <= Shown)
            _first.Add(line);
    }
}
