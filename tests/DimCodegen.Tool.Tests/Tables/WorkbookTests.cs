using ClosedXML.Excel;

namespace DimCodegen.Tool.Tests.Tables;

public class WorkbookTests
{
    private static readonly byte[] Book = Save(book =>
    {
        book.AddWorksheet("About").Cell("A1").Value = "Nothing but words";
        var runs = book.AddWorksheet("Runs");
        runs.Cell("B1").Value = "Rig 2";
        runs.Cell("B3").InsertData(new object?[][]
        {
            ["when", "gap", "share", "force"],
            [null, "mm", "%", "N"],
            [new DateTime(2024, 1, 31), 1.234, 0.45, 10],
            [new DateTime(2024, 2, 1), "2,5", 0.5, 20],
            [new DateTime(2024, 2, 2), null, 0.55, 30],
        });
        runs.Range("D5:D7").Style.NumberFormat.Format = "0%";
        var spare = book.AddWorksheet("Spare");
        spare.Cell("A1").InsertData(new object[][] { ["gap [m]", "force [N]"], [7, 8], [9, 10] });
        spare.Cell("B3").Value = XLError.DivisionByZero;
    });

    [Fact]
    public void The_first_sheet_with_numbers_is_read_and_the_others_are_named()
    {
        var table = Text.Table(Book);
        Assert.Equal([[1.234, 45, 10], [2.5, 50, 20]], table.Rows("force"));
        Assert.Contains(table.Warnings, warning => warning.Contains("--sheet chooses another: 'Spare'"));
        Assert.Contains("Left out 1 row with a missing value (row 7).", table.Warnings);
    }

    [Fact]
    public void A_cell_shown_in_percent_suits_either_header() =>
        Assert.Equal([0.45, 0.5, 0.55], Text.Table(Book, Text.WithUnit("share", "1")).Values("share", "1").Select(x => Math.Round(x, 12)));

    [Theory]
    [InlineData("spare")]
    [InlineData("3")]
    public void A_sheet_is_chosen_by_name_or_number(string sheet) => Assert.Equal([7, 9], Text.Table(Book, new() { Sheet = sheet }).Values("gap"));

    [Fact]
    public void An_error_cell_is_a_missing_value()
    {
        var table = Text.Table(Book, new() { Sheet = "Spare" });
        Assert.Equal([[7, 8]], table.Rows("force"));
        Assert.Contains("missing value (row 3)", Assert.Single(table.Warnings));
    }

    [Fact]
    public void A_wrong_sheet_or_a_damaged_file_is_refused()
    {
        Assert.Contains("Its sheets are 'About', 'Runs', 'Spare'", Assert.Throws<FitException>(() => Text.Table(Book, new() { Sheet = "4" })).Message);
        Assert.Contains("cannot be read as an Excel workbook", Assert.Throws<FitException>(() => Text.Table(Book[..(Book.Length / 2)])).Message);
    }

    private static byte[] Save(Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        fill(book);
        using var stream = new MemoryStream();
        book.SaveAs(stream);
        return stream.ToArray();
    }
}
