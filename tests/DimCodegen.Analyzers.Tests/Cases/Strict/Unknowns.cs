using DimCodegen;

public class Unknowns
{
    private const double Gravity = 9.81;
    private const double Half = 0.5;

    [Dimension("m")] private double x;
    [Dimension("s")] private double t;
    [Dimension("m/s")] private double v;
    [Dimension("m")] private List<double> path = [];

    public void Reported(double untagged, bool flag)
    {
        x = untagged; // DIM008
        x = x * untagged; // DIM008
        x = x + untagged; // DIM008
        x = flag ? x : untagged; // DIM008
        v = Gravity * t; // DIM008
        path.Add(untagged); // DIM008
        x = t; // DIM002
        x = (x + t) * untagged; // DIM001
    }

    public void Silent(double untagged)
    {
        x = 3;
        x = Half * x;
        x = Dim.Of(untagged, "m");
        x = Dim.Assume(untagged * t, "m");
        x = x * Math.Cos(untagged);
        x = path.Sum() / path.Count;
        path = new List<double>();
        for (var i = 0; i < 10; i++)
            x += i * v * t;
        Console.WriteLine(untagged + x);
    }
}
