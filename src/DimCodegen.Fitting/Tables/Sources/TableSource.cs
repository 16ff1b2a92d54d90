using System.Text;

namespace DimCodegen.Fitting.Tables;

/// <summary>Where a table's rows come from. It can be read any number of times.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Open">Starts a pass.</param>
/// <param name="Separator">The character between cells, if it is text.</param>
internal sealed record TableSource(string Name, Func<SourceReader> Open, char? Separator = null)
{
    public bool IsSpaced => Separator == ' ';

    /// <summary>What a row's number counts.</summary>
    public string LineWord => Separator is null ? "row" : "line";

    public string Place(long line) => FormattableString.Invariant($"{Name}, {LineWord} {line}");

    public static TableSource FromFile(string path, TableOptions options, Notes notes) => FromBytes(path, Reopenable(path), options, notes);

    public static TableSource FromBytes(string name, Func<Stream> open, TableOptions options, Notes notes)
    {
        // Workbooks and older text files need the Windows code pages.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var head = new byte[1 << 16];
        using (var stream = open())
            Array.Resize(ref head, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));

        if (WorkbookRowReader.IsWorkbook(head))
        {
            var (sheet, sheetName) = WorkbookRowReader.ChooseSheet(name, open, options, notes);
            name = $"{name}, sheet '{sheetName}'";
            return new(name, () => new WorkbookRowReader(name, open(), sheet));
        }
        if (options.Sheet is not null)
            throw new FitException($"{name} is text, not a workbook, so it has no sheet '{options.Sheet}'.");

        var encoding = TextEncoding.Detect(head, options, notes);
        SourceReader Open(char separator) => new TextRowReader(name, new StreamReader(open(), encoding, true, 1 << 14), separator);
        var separator = options.Separator ?? SeparatorDetector.Detect(Open);
        if (separator is '"' or '\r' or '\n' or '\0' or > '~' || char.IsAsciiLetterOrDigit(separator))
            throw new FitException($"'{separator}' cannot separate cells. Use a comma, a semicolon, a tab, a space or another ASCII sign.");
        return new(name, () => Open(separator), separator);
    }

    private static Func<Stream> Reopenable(string path)
    {
        using var first = OpenFile(path);
        if (!first.CanSeek)
        {
            // A pipe can be read only once.
            var copy = new MemoryStream();
            first.CopyTo(copy);
            return () => new MemoryStream(copy.GetBuffer(), 0, (int)copy.Length, writable: false);
        }
        var fullPath = Path.GetFullPath(path);
        var stamp = Stamp(first);
        return () =>
        {
            var stream = OpenFile(fullPath);
            if (Stamp(stream) == stamp)
                return stream;
            stream.Dispose();
            throw new FitException($"{path} has changed since it was opened. If something still writes to it, use a copy.");
        };
    }

    private static (long, DateTime) Stamp(FileStream stream) => (stream.Length, File.GetLastWriteTimeUtc(stream.SafeFileHandle));

    private static FileStream OpenFile(string path)
    {
        try
        {
            // A spreadsheet program that shows the file holds it open for writing.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 4096, FileOptions.SequentialScan);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new FitException(
                Directory.Exists(path) ? $"{path} is a folder, not a table."
                : e is FileNotFoundException or DirectoryNotFoundException or ArgumentException ? $"There is no file '{path}'."
                : $"{path} cannot be read: {e.Message}");
        }
    }
}
