namespace DimCodegen.Fitting.Tables;

/// <summary>Recognises the cells that are not numbers and still mean something.</summary>
internal static class CellText
{
    private static readonly string[] MissingWords =
        ["NA", "N/A", "#N/A", "<NA>", "n.a.", "null", "none", "missing", "-", "--", "---", "–", "—", "?", "."];

    private static readonly string[] SummaryWords =
        ["total", "totals", "grand total", "sum", "mean", "average", "avg", "median", "std", "stdev", "std dev", "summe", "gesamt", "mittelwert"];

    /// <summary>Takes off white space, padding, and the quotes that the CSV reader leaves when a space stands before them.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell)
    {
        if (cell.IsEmpty || (cell[0] is > '"' and < '\u007F' && cell[^1] is > '"' and < '\u007F'))
            return cell;
        var trimmed = cell.Trim().Trim("\0\u001A\uFEFF\u200B").Trim();
        return cell[0] != '"' && trimmed is ['"', .. var inner, '"'] ? inner.Trim() : trimmed;
    }

    public static bool IsMissing(ReadOnlySpan<char> cell) => cell.IsEmpty || IsOneOf(cell, MissingWords);

    public static bool IsNaN(ReadOnlySpan<char> cell) => cell.TrimStart('-').Equals("NaN", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a row that begins so is a comment. Spreadsheet errors such as #DIV/0! are not.</summary>
    public static bool StartsComment(ReadOnlySpan<char> cell) => cell switch
    {
        ['#', >= 'A' and <= 'Z', .., '!' or '?'] when !cell.Contains(' ') => false,
        "#N/A" => false,
        ['#' or '%' or '!', ..] or ['/', '/', ..] or ['`', '`', '`', ..] => true,
        _ => false,
    };

    /// <summary>Whether a row that begins so sums up the rows above it.</summary>
    public static bool StartsSummary(ReadOnlySpan<char> cell) =>
        !cell.IsEmpty && char.IsAsciiLetter(cell[0]) && IsOneOf(cell.TrimEnd(':'), SummaryWords);

    public static bool IsOneOf(ReadOnlySpan<char> cell, string[] words)
    {
        foreach (var word in words)
        {
            if (cell.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }
}
