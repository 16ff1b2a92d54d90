using DimCodegen.Core.Text;

namespace DimCodegen.Core.Tests.Text;

public class NameMatchTests
{
    [Theory]
    [InlineData("tlT0", "Tl-T0", "Tl T0x|Tl-T0")]
    [InlineData("WallTemp", "wall_temp.", "wall|wall_temp.")]
    [InlineData("g", "g", "G|g")]
    [InlineData("g0", "g_0", "G_0|g_0")]
    [InlineData("YPlus", "y+", "y|y+")]
    [InlineData("T1", "T₁", "T₀|T₁")]
    [InlineData("\u00b5", "\u03bc", "m|\u03bc")]
    [InlineData("u", null, "u'|v")]
    [InlineData("ab", null, "a b|a-b")]
    [InlineData("%", null, "#|x")]
    public void ANameMeansOneCandidateOrNone(string name, string? expected, string candidates)
    {
        var names = candidates.Split('|');
        Assert.Equal(Array.IndexOf(names, expected), NameMatch.IndexOf(name, names));
    }
}
