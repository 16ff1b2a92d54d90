namespace DimCodegen.Fitting.Tables;

/// <summary>Splits the header of a table whose cells are separated by white space, which its names and units may hold too.</summary>
internal static class SpacedHeader
{
    /// <summary>The first reading that gives one cell a column, or no cells if none does.</summary>
    public static string[] Split(string line, int width)
    {
        var words = Words(line);
        Func<List<string>>[] readings =
        [
            () => Join(words, IsItsUnit),
            () => [.. line.Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)],
            () => Join(words, (cell, _) => !EndsInUnit(cell)),
            () => words.TrueForAll(word => HeaderText.IsUnit(HeaderText.Unwrap(word))) ? words : [],
        ];
        var cells = readings.Select(reading => reading()).FirstOrDefault(reading => reading.Count == width) ?? [];
        return [.. cells.Select(cell => cell.Trim('"').Trim())];
    }

    /// <summary>Splits at white space outside quotes and brackets.</summary>
    private static List<string> Words(string line)
    {
        var words = new List<string>();
        int start = 0, depth = 0;
        var quoted = false;
        for (var i = 0; i <= line.Length; i++)
        {
            if (i == line.Length || (depth <= 0 && !quoted && char.IsWhiteSpace(line[i])))
            {
                if (i > start)
                    words.Add(line[start..i]);
                (start, depth) = (i + 1, 0);
                continue;
            }
            quoted ^= line[i] == '"';
            depth += line[i] is '[' or '(' ? 1 : line[i] is ']' or ')' ? -1 : 0;
        }
        return words;
    }

    private static List<string> Join(List<string> words, Func<string, string, bool> continues)
    {
        const int longestCell = 500;
        var cells = new List<string>();
        foreach (var word in words)
        {
            if (cells.Count > 0 && cells[^1].Length < longestCell && continues(cells[^1], word))
                cells[^1] += " " + word;
            else
                cells.Add(word);
        }
        return cells;
    }

    private static bool IsItsUnit(string cell, string word) =>
        cell.EndsWith(" /", StringComparison.Ordinal) || (word[0] is '[' or '(' or '/' && cell[0] is not ('[' or '(') && !EndsInUnit(cell));

    private static bool EndsInUnit(string cell) => cell[^1] is ']' or '"' || (HeaderText.Split(cell).Unit is { } unit && HeaderText.IsUnit(unit));
}
