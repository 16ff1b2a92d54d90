using DimCodegen;

// The graph is only built where the writes to a variable differ, or something would be reported without it.
public static class OneUnitThroughout
{
    public static void LiteralFirst([Dimension("m")] double x, [Dimension("s")] double t, bool flag)
    {
        var limit = 5.0;
        _ = t < limit;
        if (flag)
            limit = x;
        _ = x < limit;
    }

    public static void SameUnit([Dimension("m")] double x, [Dimension("s")] double t, bool flag)
    {
        var y = x;
        if (flag)
            y = x + x;
        _ = y + t; // DIM001
    }

    public static void UnknownLater([Dimension("m")] double x, [Dimension("s")] double t, double untagged)
    {
        var y = x;
        _ = y + t; // DIM001
        while (y > 0)
            y = untagged;
    }

    public static void OtherScaleLater([Dimension("m")] double x, [Dimension("km")] double km, bool flag)
    {
        var y = x;
        _ = y + km; // DIM004
        if (flag)
            y = km;
    }

    public static void PointOrInterval([Dimension("degC")] double c, [Dimension("K")] double k, bool flag)
    {
        var y = k;
        _ = y > c; // DIM004
        if (flag)
            y = k - k;
    }
}
