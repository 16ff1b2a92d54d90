namespace DimCodegen.Fitting.Tables;

/// <summary>The rows that head a table.</summary>
/// <param name="Names">A cell a column; none if the table has no header.</param>
/// <param name="Units">The cells of the row of units, if there is one.</param>
/// <param name="FirstLine">The line from which on the rows are data.</param>
internal sealed record Header(string[] Names, string[] Units, long FirstLine);

/// <summary>Tells the names and units from the titles, comments and other labels above a table's numbers.</summary>
internal sealed class HeaderFinder
{
    /// <summary>Names, units and a logger's extra rows stand at most this close above the data.</summary>
    private const int Reach = 5;

    private readonly List<SampleRow> _rows;
    private readonly int[] _numeric;
    private readonly int _width;
    private readonly bool _spaced, _hasComments;

    /// <param name="rows">The top of the table.</param>
    /// <param name="body">Some rows that are surely data.</param>
    /// <param name="width">The usual number of cells in those.</param>
    /// <param name="spaced">Whether white space separates the cells.</param>
    /// <param name="hasComments">Whether rows that begin like comments are.</param>
    public HeaderFinder(List<SampleRow> rows, List<SampleRow> body, int width, bool spaced, bool hasComments)
    {
        (_rows, _width, _spaced, _hasComments) = (rows, width, spaced, hasComments);
        var withNumbers = Enumerable.Range(0, width).Where(i => body.Exists(row => row.IsNumber(i))).ToArray();
        var mostlyNumbers = Array.FindAll(withNumbers, i => body.Count(row => row.IsNumber(i)) >= body.Count(row => row.IsText(i)));
        _numeric = mostlyNumbers.Length > 0 ? mostlyNumbers : withNumbers;
    }

    /// <param name="lookFurther">Whether a header may stand below a row of nothing but numbers, such as an instrument's settings.</param>
    public Header Find(bool lookFurther)
    {
        var first = _rows.FindIndex(IsCleanData);
        if (first < 0)
            first = _rows.FindLastIndex(row => Numbers(row) > 0 && !IsComment(row));
        var header = Above(first);

        var label = lookFurther && header is null ? _rows.FindIndex(first, row => !IsComment(row) && IsLabel(AsHeader(row))) : -1;
        if (label >= 0 && _rows.FindIndex(label, IsCleanData) is var next and >= 0)
            header = Above(next);
        if (header is not null)
            return header;

        while (first > 0 && (Numbers(_rows[first - 1]) * 2 > _numeric.Length || Texts(_rows[first - 1]) == 0))
            first--;
        return new([], [], _rows[first].Line);
    }

    /// <summary>Whether a row above the data is enough like them to be worth a word.</summary>
    public bool MayBeData(SampleRow row, Header header) =>
        IsCleanData(row) || (header.Names.Length == 0 && !IsComment(row) && row.Cells.Length == _width && Numbers(row) > 0);

    private Header? Above(int firstData)
    {
        var above = _rows[..firstData].ConvertAll(AsHeader);
        var written = Choose(above, i => !IsComment(_rows[i]));
        var commented = Choose(above, i => IsComment(_rows[i]));
        var chosen = written < 0 || (commented > written && UnitsOf(above, commented) > UnitsOf(above, written)) ? commented : written;
        if (chosen < 0)
            return null;

        var hasUnitRow = UnitsBelow(above, chosen) > 0;
        var end = chosen + (hasUnitRow ? 2 : 1);
        while (end < above.Count && (IsRule(_rows[end]) || (hasUnitRow && _rows[end].NumberCount == 0 && Texts(_rows[end]) > 0)))
            end++;
        return new(above[chosen].Cells, hasUnitRow ? above[chosen + 1].Cells : [], _rows[end - 1].Line + 1);
    }

    /// <summary>Of the last few rows of labels: the one with the most units, then the most names, then the lowest.</summary>
    private int Choose(List<SampleRow> above, Func<int, bool> allowed)
    {
        var labels = Enumerable.Range(0, above.Count).Where(i => allowed(i) && IsLabel(above[i])).ToList();
        return labels.Where(i => i > labels[^1] - Reach)
            .OrderBy(i => UnitsOf(above, i))
            .ThenBy(i => _numeric.Where(above[i].IsText).Select(column => above[i][column]).Distinct().Count())
            .LastOrDefault(-1);
    }

    private int UnitsOf(List<SampleRow> above, int names)
    {
        // A unit in brackets beside a name is better evidence than a cell that happens to spell one.
        var beside = _numeric.Count(i => HeaderText.Split(above[names][i]) is { Unit: { } unit } && HeaderText.IsUnit(unit));
        return 2 * beside + UnitsBelow(above, names);
    }

    private int UnitsBelow(List<SampleRow> above, int names)
    {
        if (names + 1 == above.Count)
            return 0;
        var row = above[names + 1];
        var units = _numeric.Count(i => row.IsText(i) && (row[i] is ['[', .., ']'] || HeaderText.IsUnit(HeaderText.Unwrap(row[i]))));
        var fits = units * 2 >= Texts(row) && Texts(above[names]) >= Texts(row) && _numeric.All(i => !row.IsNumber(i) || row[i] == "1");
        return fits ? units : 0;
    }

    /// <summary>The row's cells as a header's: without a comment sign, and with names and units kept together where spaces separate.</summary>
    private SampleRow AsHeader(SampleRow row)
    {
        if (_spaced)
            return new(row.Line, SpacedHeader.Split(IsComment(row) ? row.Raw.TrimStart().TrimStart('#', '%', '!', '/') : row.Raw, _width), row.Raw);
        return IsComment(row) && row[0] is not ['%', ..] && row[0].TrimStart('#', '!', '/').Trim() is { Length: > 0 } first
            ? new(row.Line, [first, .. row.Cells[1..]], row.Raw)
            : row;
    }

    private bool IsCleanData(SampleRow row) => !IsComment(row) && Texts(row) == 0 && Numbers(row) * 2 > _numeric.Length;

    private bool IsLabel(SampleRow row) => Numbers(row) == 0 && Texts(row) * 2 >= _numeric.Length && !IsRule(row);

    private static bool IsRule(SampleRow row) =>
        row.First.Length > 3 && row.Cells.SelectMany(cell => cell).All(c => c is '-' or '=' or '_' or ':' or '+' or ' ');

    private bool IsComment(SampleRow row) => _hasComments && row.IsComment;

    private int Numbers(SampleRow row) => _numeric.Count(row.IsNumber);

    private int Texts(SampleRow row) => _numeric.Count(row.IsText);
}
