namespace DimCodegen.Fitting.Tables;

/// <summary>Learns from the first rows which columns hold numbers, and with which decimal mark.</summary>
internal static class ColumnContents
{
    public static Column[] Describe(Column[] columns, List<SampleRow> rows, char? givenMark)
    {
        if (givenMark is not (null or '.' or ','))
            throw new FitException($"The decimal mark is a point or a comma, not '{givenMark}'.");

        var described = Array.ConvertAll(columns, column => WithKind(column, rows));
        var votes = Array.ConvertAll(described, column => column.IsNumeric ? Vote(column.Index, rows) : default);
        var marks = votes.Select(vote => vote.Mark).OfType<char>().Distinct().ToArray();
        for (var i = 0; i < described.Length; i++)
        {
            // A column with no sign of its own follows the others, if they agree.
            var shared = marks.Length == 1 && votes[i].Points + votes[i].Commas == 0 ? marks[0] : (char?)null;
            described[i] = described[i] with { DecimalMark = givenMark ?? votes[i].Mark ?? shared };
        }
        return described;
    }

    private static Column WithKind(Column column, List<SampleRow> rows)
    {
        var numbers = rows.Count(row => row.IsNumber(column.Index));
        var texts = rows.Where(row => row.IsText(column.Index)).Select(row => row[column.Index]).ToList();
        var suffixes = texts.Select(Suffix).Where(suffix => suffix.Length > 0).Distinct().Take(4).ToList();

        // A unit declares numbers, so stray text in such a column is an error and does not quietly make it a column of text.
        if (column.UnitText is not null && HeaderText.IsUnit(column.UnitText))
            return column with { IsNumeric = numbers > 0 || suffixes.Exists(HeaderText.IsUnit) };

        // Cells such as "12 mm" and "45%" give the unit themselves. Labels such as "1a" do not.
        if (numbers == 0 && suffixes is [var unit] && HeaderText.IsUnit(unit)
            && texts.TrueForAll(text => text.EndsWith(unit is "%" ? unit : " " + unit, StringComparison.Ordinal)))
            return column with { UnitText = unit };
        return column with { IsNumeric = numbers > 0 && numbers >= texts.Count };
    }

    private static string Suffix(string cell)
    {
        NumberText.SplitSuffix(cell, out var suffix);
        return suffix.ToString();
    }

    private static Votes Vote(int index, List<SampleRow> rows)
    {
        int points = 0, commas = 0, open = 0;
        foreach (var row in rows)
        {
            var cell = row.IsNumber(index) ? row[index] : NumberText.SplitSuffix(row[index], out _);
            if (!cell.ContainsAny('.', ','))
                continue;
            var (point, comma) = (NumberText.TryParse(cell, '.', out _), NumberText.TryParse(cell, ',', out _));
            points += point && !comma ? 1 : 0;
            commas += comma && !point ? 1 : 0;
            open += point && comma && cell.Contains('.') ? 1 : 0;
        }
        return new(points, commas, open);
    }

    /// <summary>How many cells need a decimal point, how many a comma, and how many are like 1.234 and fit both.</summary>
    private readonly record struct Votes(int Points, int Commas, int Open)
    {
        // One mistyped comma must not turn a column of 1.234 into thousands.
        public char? Mark => Points > Commas ? '.' : Commas > Points && Commas >= Open ? ',' : null;
    }
}
