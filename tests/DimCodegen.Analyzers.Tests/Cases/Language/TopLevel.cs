using DimCodegen;

var height = Dim.Of(20.0, "m");
var g = Dim.Of(9.81, "m/s^2");
var time = Math.Sqrt(2 * height / g);
if (args.Length > 0)
    time = 2 * time;
Console.WriteLine(time + height); // DIM001
Wait(height); // DIM002
Wait(time);

static void Wait([Dimension("s")] double seconds) => Thread.Sleep((int)seconds); // DIM004
