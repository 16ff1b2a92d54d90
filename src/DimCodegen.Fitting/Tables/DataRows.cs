namespace DimCodegen.Fitting.Tables;

/// <summary>One pass over a table's data: the rows below the header that are neither blank nor comments.</summary>
internal sealed class DataRows(TableSource source, TableLayout layout, Remedies remedies, Notes notes) : IDisposable
{
    private readonly LineTally _comments = new(source.LineWord), _summaries = new(source.LineWord), _remarks = new(source.LineWord);
    private readonly int _width = layout.Columns.Count;
    private readonly int _namedWidth = layout.Columns.LastOrDefault(column => column.Header.Length > 0)?.Index + 1 ?? layout.Columns.Count;
    private readonly int _numericWidth = layout.Columns.LastOrDefault(column => column.IsNumeric)?.Index + 1 ?? 0;
    private bool _isAside;

    /// <summary>The current row.</summary>
    public SourceReader Row { get; } = source.Open();

    /// <summary>The rows so far in which <see cref="TryRead"/> missed a value.</summary>
    public LineTally Incomplete { get; } = new(source.LineWord);

    public LineTally NewTally() => new(source.LineWord);

    public bool MoveNext()
    {
        while (Row.Read())
        {
            if (Row.Line < layout.FirstLine)
                continue;
            _isAside = false;
            var first = Row.Stored(0) is null ? FirstCell() : "0";
            if (first.IsEmpty || (!char.IsAsciiDigit(first[0]) && IsComment()))
                continue;
            if (layout.HasSummaries && CellText.StartsSummary(first))
            {
                _summaries.Add(Row.Line);
                _isAside = true;
            }
            else if (IsRemark(first))
            {
                _remarks.Add(Row.Line);
                _isAside = true;
            }
            else if (Row.Count > _width && source.Separator is not null)
            {
                CheckLongRow();
            }
            return true;
        }
        Report(_comments, "commented out");
        Report(_summaries, "taken for a summary of the others");
        Report(_remarks, "with only a remark");
        return false;
    }

    /// <summary>Reads the current row's numbers. False if one is missing, which is then NaN, or if the row is no measurement.</summary>
    public bool TryRead(CellReader[] cells, Span<double> values)
    {
        if (_isAside)
        {
            values.Fill(double.NaN);
            return false;
        }

        // Where spaces separate, nothing shows which cell a short row lacks.
        var complete = !(source.IsSpaced && Row.Count < _numericWidth);
        var aligned = complete;
        for (var i = 0; i < cells.Length; i++)
        {
            values[i] = aligned ? cells[i].Read(Row) : double.NaN;
            complete &= !double.IsNaN(values[i]);
        }
        if (!complete)
            Incomplete.Add(Row.Line);
        return complete;
    }

    public void Dispose() => Row.Dispose();

    private ReadOnlySpan<char> FirstCell()
    {
        for (var i = 0; i < Row.Count; i++)
        {
            if (Row[i] is { IsEmpty: false } cell)
                return cell;
        }
        return [];
    }

    private bool IsComment()
    {
        if (!layout.HasComments || !CellText.StartsComment(Row[0]))
            return false;
        if (Row.Count >= _width && _numericWidth > 1 && NumberText.IsNumber(Row[_numericWidth - 1]))
            _comments.Add(Row.Line);
        return true;
    }

    /// <summary>Whether the row is a few words and nothing else, such as a footnote.</summary>
    private bool IsRemark(ReadOnlySpan<char> first)
    {
        if (_numericWidth < 2 || !(char.IsLetter(first[0]) || first[0] == '*') || !first.Contains(' '))
            return false;
        var filled = 0;
        for (var i = 0; i < Row.Count && filled < 2; i++)
            filled += Row[i].IsEmpty ? 0 : 1;
        return filled == 1;
    }

    /// <summary>An extra cell means that the others may have shifted, unless it is empty or a remark at the end of the line.</summary>
    private void CheckLongRow()
    {
        if (source.IsSpaced && _numericWidth < _width && !NumberText.IsNumber(Row[_numericWidth]))
            return;
        for (var i = _namedWidth; i < Row.Count && !CellText.StartsComment(Row[i]); i++)
        {
            if (!Row[i].IsEmpty)
            {
                throw new FitException($"{source.Place(Row.Line)}: the row has {Phrases.Count(Row.Count, "cell")}, "
                    + $"but the table has {Phrases.Count(_namedWidth, "column")}. "
                    + $"Put quotes around a cell that holds the separator, or set {remedies.Separator} or {remedies.Columns}.");
            }
        }
    }

    private void Report(LineTally rows, string why)
    {
        if (rows.Count > 0)
            notes.Add($"Left out {Phrases.Count(rows.Count, "row")} {why} ({rows.Lines}).");
    }
}
