using static System.FormattableString;

namespace DimCodegen.Fitting.Tables;

/// <summary>Where a table's data stand in its source, and what its columns are.</summary>
/// <param name="Columns">Every column, named or not.</param>
/// <param name="FirstLine">The first line below the header.</param>
internal sealed record TableLayout(IReadOnlyList<Column> Columns, long FirstLine)
{
    /// <summary>False where every row begins with a sign such as '#', which then belongs to the data.</summary>
    public bool HasComments { get; init; }

    /// <summary>False where labels such as "total" recur, and so name a kind of measurement.</summary>
    public bool HasSummaries { get; init; }

    public static TableLayout Detect(TableSource source, TableOptions options, Notes notes)
    {
        List<SampleRow> rows;
        using (var reader = source.Open())
            rows = [.. SampleRow.Take(reader)];

        // The lower half of the rows with numbers is past any title, however many numbers that holds.
        var hasComments = !LowerHalf(rows.FindAll(row => row.NumberCount > 0)).All(row => row.IsComment);
        var body = LowerHalf(rows.FindAll(row => row.NumberCount > 0 && !(hasComments && row.IsComment)));
        if (body.Count == 0)
        {
            throw new FitException(rows.Count == 0 ? $"{source.Name} is empty."
                : source.Separator is null || rows.Count == 1 ? $"{source.Name} has no rows of numbers."
                : $"No rows of numbers were found at the top of {source.Name}. If it has some, "
                    + $"set {options.Remedies.Separator} or {options.Remedies.Encoding}.");
        }

        var width = body.GroupBy(row => row.Cells.Length).MaxBy(group => group.Sum(row => row.NumberCount))!.Key;
        var finder = new HeaderFinder(rows, body, width, source.IsSpaced, hasComments);
        var header = finder.Find(lookFurther: options.Columns is null);
        if (rows.Find(row => row.Line < header.FirstLine && finder.MayBeData(row, header)) is { } skipped)
            notes.Add(Invariant($"The table was taken to begin at {source.LineWord} {header.FirstLine}, though {source.LineWord} {skipped.Line} has numbers too."));

        if (options.Columns is { } given)
        {
            var filled = Math.Min(width, body.Max(row => row.FilledWidth));
            if (given.Count < filled || (source.IsSpaced && given.Count > body.Max(row => row.Cells.Length)))
                throw new FitException($"{source.Name} has {Phrases.Count(filled, "column")}, "
                    + $"but {Phrases.Count(given.Count, "name")} came with {options.Remedies.Columns}.");
            header = header with { Names = [.. given], Units = [] };
        }
        else if (header.Names.Length == 0)
        {
            header = header with { Names = [.. Enumerable.Repeat("", width)] };
        }

        var data = rows.FindAll(row => row.Line >= header.FirstLine && !(hasComments && row.IsComment));
        var labels = data.Select(row => row.First).Where(first => CellText.StartsSummary(first)).ToList();
        var columns = ColumnHeaders.Read(header.Names, header.Units, notes);
        return new(ColumnContents.Describe(columns, data, options.DecimalMark), header.FirstLine)
        {
            HasComments = hasComments,
            HasSummaries = labels.Distinct().Count() == labels.Count,
        };
    }

    private static List<SampleRow> LowerHalf(List<SampleRow> rows) => rows[(rows.Count / 2)..];
}
