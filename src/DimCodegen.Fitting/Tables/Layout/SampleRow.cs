namespace DimCodegen.Fitting.Tables;

/// <summary>A row from the top of a table, kept to work out the layout.</summary>
internal sealed class SampleRow
{
    private readonly bool[] _isNumber;

    public SampleRow(long line, string[] cells, string raw)
    {
        (Line, Cells, Raw) = (line, cells, raw);
        _isNumber = Array.ConvertAll(cells, cell => NumberText.IsNumber(cell));
        NumberCount = _isNumber.AsSpan().Count(true);
        First = Array.Find(cells, cell => cell.Length > 0) ?? "";
    }

    public long Line { get; }

    public string[] Cells { get; }

    public string Raw { get; }

    public int NumberCount { get; }

    /// <summary>The first cell that is not empty.</summary>
    public string First { get; }

    public bool IsComment => CellText.StartsComment(this[0]);

    /// <summary>The number of cells without the empty ones at the end.</summary>
    public int FilledWidth => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public string this[int index] => index < Cells.Length ? Cells[index] : "";

    /// <summary>The rows at the top of a source, without the blank ones.</summary>
    public static IEnumerable<SampleRow> Take(SourceReader reader)
    {
        int rows = 0, cells = 0, length = 0;
        while (rows < TableLimits.SampleRows && cells < TableLimits.SampleCells && length < TableLimits.SampleLength && reader.Read())
        {
            var texts = new string[reader.Count];
            for (var i = 0; i < texts.Length; i++)
                texts[i] = reader[i].ToString();
            var row = new SampleRow(reader.Line, texts, reader.Raw.ToString());
            if (row.First.Length == 0)
                continue;
            (rows, cells, length) = (rows + 1, cells + texts.Length, length + row.Raw.Length);
            yield return row;
        }
    }

    public bool IsNumber(int index) => index < Cells.Length && _isNumber[index];

    /// <summary>Whether the cell holds something other than a number or a missing value.</summary>
    public bool IsText(int index) => !IsNumber(index) && !CellText.IsMissing(this[index]) && !CellText.IsNaN(this[index]);
}
