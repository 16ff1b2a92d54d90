using System.Globalization;
using System.Text;
using DimCodegen.Fitting.Tables;

namespace DimCodegen.Tool.Tests.Tables;

public class RowsTests
{
    [Fact]
    public void Rows_with_a_missing_value_are_left_out_and_counted_with_their_lines()
    {
        var table = Text.Table("x [m],y [s],unused\n,1\n2,2,\n\n3,n/a,a\n4\n5,5,NaN\n-9999.0,6\n7,nan\n", new() { Missing = ["-9999", "NaN"] });
        Assert.Equal([[2, 2], [5, 5]], table.Rows("y", "x"));
        Assert.Equal(["Left out 5 rows with a missing value (lines 2, 5, 6, 8, 9)."], table.Warnings);
    }

    [Fact]
    public void A_short_row_between_spaces_is_not_guessed_at()
    {
        var table = Text.Table("a [m]  b [m]  c [m]\n1 2 3\n4   6\n7 8 9\n");
        Assert.Equal([[1, 2], [7, 8]], table.Rows("b", "a"));
        Assert.Contains("line 3", Assert.Single(table.Warnings));
    }

    [Fact]
    public void Rows_that_are_commented_out_or_sum_up_are_reported()
    {
        var table = Text.Table("run,x [m],y [s]\na,1,2\n#b,3,4\nc,5,6\nMean,3,4\n");
        Assert.Equal([[1, 2], [5, 6]], table.Rows("y"));
        Assert.Equal(["Left out 1 row commented out (line 3).", "Left out 1 row taken for a summary of the others (line 5)."], table.Warnings);
    }

    [Fact]
    public void A_label_that_recurs_is_data() => Assert.Equal(3, Text.Table("kind,x [m],y [s]\ntotal,1,2\nstatic,3,4\ntotal,5,6\n").Rows("y").Length);

    [Fact]
    public void A_column_with_a_unit_and_no_numbers_is_reported()
    {
        var table = Text.Table("w [kg],x [m],y [s]\n,1,2\n,3,4\n");
        Assert.Equal([[1, 2], [3, 4]], table.Rows("y"));
        Assert.Contains("column 1 ('w') has a unit but no numbers", Assert.Single(table.Warnings));
    }

    [Fact]
    public void Columns_in_memory_are_a_table()
    {
        var table = Table.FromColumns(("x [km]", [1, double.NaN, 3]), ("y (s)", [4, 5, 6]));
        Assert.Equal([1000, double.NaN, 3000], table.Values("x", "m"));
        Assert.Equal([[1, 4], [3, 6]], table.Rows("y"));
        Assert.Contains("row 2", Assert.Single(table.Warnings));
        Assert.Throws<FitException>(() => Table.FromColumns(("x", [1]), ("y", [1, 2])));
        Assert.Contains("TableOptions.Units", Assert.Throws<FitException>(() => Table.FromColumns(("x", [1]), ("y", [2])).Rows("y")).Message);
    }

    [Fact]
    public void A_pass_allocates_nothing_for_a_row()
    {
        static long Allocated(int rows)
        {
            var text = new StringBuilder("run;x [m];y [s]\n");
            for (var i = 0; i < rows; i++)
                text.Append(CultureInfo.InvariantCulture, $"r{i};{i},5;1,2345678901234567E-3\n");
            var table = Text.Table(text.ToString());
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(rows, table.Values("x").Count() & table.Values("y").Count());
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        var few = Allocated(2_000);
        Assert.InRange(Allocated(50_000) - few, long.MinValue, 10_000);
    }

    [Theory]
    [InlineData(100, 1)]
    [InlineData(5, 2)]
    public void Only_a_small_table_is_kept_between_passes(int capacity, int expectedPasses)
    {
        var passes = 0;
        IEnumerable<double[]> Source()
        {
            passes++;
            for (var i = 0; i < 3; i++)
                yield return [i, -i];
        }

        var cache = new RowCache(Source(), 2, capacity);
        for (var pass = 0; pass < 2; pass++)
            Assert.Equal([[0, 0], [1, -1], [2, -2]], cache.Select(row => row.ToArray()));
        Assert.Equal(expectedPasses, passes);
    }

    [Fact]
    public void Numbers_are_read_to_the_last_bit()
    {
        var random = new Random(1);
        for (var i = 0; i < 50_000; i++)
        {
            var number = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-8, 18));
            var text = number.ToString("FGEN"[i % 4] + random.Next(0, 18).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
            var german = string.Concat(text.Select(c => c == '.' ? ',' : c == ',' ? '.' : c));
            var expected = double.Parse(text, NumberStyles.Any, CultureInfo.InvariantCulture);
            Assert.True(NumberText.TryParse(text, '.', out var read) && read == expected, text);
            Assert.True(NumberText.TryParse(german, ',', out read) && read == expected, german);
        }
    }

    [Theory]
    [InlineData("31.01.2024")]
    [InlineData("2024-01-31")]
    [InlineData("12:30")]
    [InlineData("1,23,456")]
    [InlineData("1 2")]
    [InlineData("5d")]
    [InlineData("0x10")]
    [InlineData("1,")]
    public void Dates_and_the_like_are_no_numbers(string text) => Assert.False(NumberText.IsNumber(text));
}
