using System.Globalization;
using ExcelDataReader;
using static System.FormattableString;

namespace DimCodegen.Fitting.Tables;

/// <summary>The rows of one sheet of an Excel workbook, .xlsx or .xls.</summary>
internal sealed class WorkbookRowReader : SourceReader
{
    private readonly string _name;
    private readonly IExcelDataReader _excel;

    public WorkbookRowReader(string name, Stream stream, int sheet)
    {
        _name = name;
        try
        {
            _excel = Guard(() => ExcelReaderFactory.CreateReader(stream));
            for (var i = 0; i < sheet; i++)
                NextSheet();
        }
        catch (FitException)
        {
            stream.Dispose();
            throw;
        }
    }

    public static bool IsWorkbook(ReadOnlySpan<byte> head) => head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static (int Index, string Name) ChooseSheet(string name, Func<Stream> open, TableOptions options, Notes notes)
    {
        var sheets = new List<(int Index, string Name, bool HasData)>();
        using (var reader = new WorkbookRowReader(name, open(), 0))
        {
            for (var more = reader._excel.ResultsCount > 0; more; more = reader.NextSheet())
            {
                var hasData = reader._excel.VisibleState is null or "visible" && SampleRow.Take(reader).Any(row => row.NumberCount > 0);
                sheets.Add((sheets.Count, reader._excel.Name, hasData));
            }
        }

        if (options.Sheet is { } wanted)
        {
            var index = sheets.FindIndex(sheet => string.Equals(sheet.Name?.Trim(), wanted.Trim(), StringComparison.OrdinalIgnoreCase));
            if (index < 0 && int.TryParse(wanted, CultureInfo.InvariantCulture, out var number) && number <= sheets.Count)
                index = number - 1;
            return index >= 0
                ? (index, sheets[index].Name)
                : throw new FitException($"{name} has no sheet '{wanted}'. Its sheets are {Phrases.Names(sheets.Select(sheet => sheet.Name))}.");
        }

        var filled = sheets.FindAll(sheet => sheet.HasData);
        if (filled.Count == 0)
            throw new FitException($"{name} has no sheet with numbers in it.");
        if (filled.Count > 1)
        {
            var others = Phrases.Names(filled.Skip(1).Select(sheet => sheet.Name));
            notes.Add($"The workbook has several sheets, and '{filled[0].Name}' was read. {options.Remedies.Sheet} chooses another: {others}.");
        }
        return (filled[0].Index, filled[0].Name);
    }

    public override bool Read()
    {
        if (!Guard(_excel.Read))
            return false;
        Line++;
        Count = _excel.FieldCount;
        if (Count > TableLimits.Columns)
            throw new FitException(Invariant($"{_name} has {Count:N0} columns, and the limit is {TableLimits.Columns:N0}."));
        return true;
    }

    public override double? Stored(int index) => index < Count && _excel.GetValue(index) is double number && !IsPercent(index) ? number : null;

    public override void Dispose() => _excel.Dispose();

    protected override ReadOnlySpan<char> Cell(int index) => _excel.GetValue(index) switch
    {
        // The sheet stores 0.45 and shows 45%, under a header that may say either "%" or "-".
        double share when IsPercent(index) => Invariant($"{share * 100:G15} %"),
        DateTime time => time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private bool IsPercent(int index) => _excel.GetNumberFormatString(index) is { } format
        && format.IndexOf('%', StringComparison.Ordinal) is var at and >= 0
        && format.AsSpan(0, at).Count('"') % 2 == 0 && !format.AsSpan(0, at).EndsWith('\\');

    private bool NextSheet()
    {
        Line = 0;
        return Guard(_excel.NextResult);
    }

    /// <summary>The library reports a damaged file by whatever exception its zip, XML or record reader meets.</summary>
    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            throw new FitException($"{_name} cannot be read as an Excel workbook: {e.Message.TrimEnd('.')}. Save it as .xlsx or .csv, "
                + "without a password.");
        }
    }
}
