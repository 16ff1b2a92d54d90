using System.Numerics;
using DimCodegen;

[assembly: DefineUnit("px")]
[assembly: DefineUnit("USD", Prefixes = true)]
[assembly: DefineUnit("cent", 0.01, "USD")]
[assembly: DefineUnit("kg")] // DIM005
[assembly: DefineUnit("smoot", 1.7018, "meeter")] // DIM005

public delegate void Mover([Dimension("m")] double distance);

[return: Dimension("N")]
public delegate double Field([Dimension("m")] double position);

public class Vehicle([Dimension("kg")] double mass, [Dimension("m/s")] double speed)
{
    [Dimension("J")] private readonly double energy = mass * speed; // DIM002

    [Dimension("N*s")] public double Momentum { get; } = mass * speed;

    [Dimension("kg")] public double Load { get; set; } = speed; // DIM002

    [Dimension("m/s")]
    public double Limit
    {
        get => field + mass; // DIM001
        set => field = Math.Min(value, speed);
    }

    [Dimension("km/h")]
    public double Shown
    {
        get { return speed * 3.6; }
        set { speed = value; } // DIM004
    }

    [Dimension("m")]
    public double this[[Dimension("s")] double time]
    {
        get => speed * time;
        set => speed = value * time; // DIM002
    }

    public virtual void Brake([Dimension("N")] double force, [Dimension("s")] double time = 1)
    {
        speed -= force * time / mass;
        _ = this[force]; // DIM002
        this[time] = force; // DIM002
    }
}

public class Truck([Dimension("t")] double tonnes) : Vehicle(tonnes, 0) // DIM004
{
    public Truck([Dimension("m")] float length) : this((double)length) { } // DIM002

    public override void Brake(double force, double time) => Load = force; // DIM002
}

public class Bus() : Vehicle(9000, 0)
{
    public override void Brake([Dimension("kN")] double force, [Dimension("Time")] double time) { } // DIM007
}

public interface IProbe
{
    [Dimension("K")] double Temperature { get; }

    [Dimension("Pressure")] double Read([Dimension("m")] double depth);
}

public sealed class Probe : IProbe
{
    [Dimension("degC")] public double Temperature => 20; // DIM007

    double IProbe.Read(double depth) => depth; // DIM002
}

public readonly record struct Sample([Dimension("s")] double Time, [property: Dimension("m")] double Place);

public sealed class Auto
{
    [field: Dimension("m")] public double Backed { get; set; }

    public double Accessor { [return: Dimension("m")] get => 1; }

    [Dimension("m")] public List<double> Marks { get; } = [];
}

public readonly struct Metres([Dimension("m")] double value)
{
    [Dimension("m")] public double Value => value;

    public static implicit operator Metres([Dimension("m")] double value) => new(value);

    [return: Dimension("m/s")]
    public static double operator /(Metres distance, [Dimension("s")] double time) => distance.Value / time;
}

public sealed class Odometer
{
    public void operator +=([Dimension("km")] double distance) { }

    public static void Add(Odometer odometer, Auto? auto, [Dimension("m")] double x)
    {
        odometer += x; // DIM004
        auto?.Backed = x * x; // DIM002
    }
}

public readonly struct Feet(double value)
{
    public static explicit operator Feet(double metres) => new(metres / 0.3048);

    public static explicit operator double(Feet feet) => 1;
}

public static class Extensions
{
    [Dimension("m")]
    public static double Travelled([Dimension("m/s")] this double speed, [Dimension("s")] double time) => speed * time;

    extension([Dimension("m")] double length)
    {
        [Dimension("m^2")] public double Square => length * length;

        [Dimension("m^3")] public double Cube => length * length; // DIM002

        [Dimension("m/s")] public double Per([Dimension("s")] double time) => length / time;
    }

    extension(double any)
    {
        public double Doubled => 2 * any;
    }
}

public static class Uses
{
    [Dimension("s")] private const double Limit = 3;

    public static void Records([Dimension("m")] double x, [Dimension("s")] double t, Sample sample, object boxed)
    {
        _ = new Sample(t, t); // DIM002
        _ = sample with { Time = t, Place = t }; // DIM002
        var (time, place) = sample;
        t = time;
        t = place; // DIM002
        if (boxed is Sample { Time: > Limit and var late, Place: < 3 })
            x = late; // DIM002
        if (sample is (_, var where))
            t = where; // DIM002
        _ = sample is { Place: > Limit }; // DIM001
        _ = new Auto { Backed = t }; // DIM002
        _ = new Auto { Marks = { x, t } }; // DIM002
        t = new Auto().Accessor; // DIM002
    }

    public static void Patterns([Dimension("m")] double x, [Dimension("s")] double t, [Dimension("m")] double[] path, int mode, Auto? auto)
    {
        if (path is [var first, .. var rest])
            t = first + rest[0]; // DIM002
        switch (x)
        {
            case Limit: // DIM001
                break;
            case var other when other > t: // DIM001
                break;
        }
        x = mode switch
        {
            0 => t, // DIM001
            1 => x,
            2 => 0,
            _ => throw new ArgumentOutOfRangeException(nameof(mode)),
        };
        _ = mode switch
        {
            0 => t, // DIM001
            1 => x,
            _ => -x,
        };
        x = mode > 0 ? t : 2 * t; // DIM002
        x = auto?.Backed ?? t; // DIM001
        object shown = mode switch { 0 => x, 1 => t, _ => "none" };
    }

    public static void Operators([Dimension("m")] double x, [Dimension("s")] double t, [Dimension("ft")] double feet)
    {
        Metres metres = t; // DIM002
        x = metres / t; // DIM002
        _ = metres / x; // DIM002
        feet = (double)(Feet)x;
    }

    public static void Extended([Dimension("m")] double x, [Dimension("s")] double t)
    {
        x = x.Per(t).Travelled(t);
        _ = x.Travelled(t); // DIM002
        _ = t.Square; // DIM002
        x = x.Square; // DIM002
        x = t.Doubled; // DIM002
        x = Extensions.Per(x, t); // DIM002
    }

    public static void Functions([Dimension("m")] double x, [Dimension("s")] double t, Mover move, Field field)
    {
        move(t); // DIM002
        x = field(x); // DIM002
        move = distance => t = distance; // DIM002
        field = position => position; // DIM002
        var typed = ([Dimension("s")] double time) => x + time; // DIM001
        _ = Local(x); // DIM002
        Sum(x, x, t); // DIM002

        [Dimension("m")]
        double Local([Dimension("s")] double time) => time; // DIM002
    }

    [Dimension("J")]
    public static T Energy<T>([Dimension("kg")] T m, [Dimension("m/s")] T v) where T : INumber<T> => m * v * v / (T.One + T.One);

    [Dimension("s")]
    public static T Period<T>([Dimension("m")] T l, [Dimension("m/s^2")] T g) where T : IFloatingPointIeee754<T> => T.Tau * T.Sqrt(g / l); // DIM002

    public static T Cosine<T>([Dimension("deg")] T angle) where T : IFloatingPointIeee754<T>
    {
        _ = T.Cos(angle); // DIM004
        return T.Cos(angle * T.Pi / T.CreateChecked(180));
    }

    public static void OwnUnits([Dimension("px")] int width, [Dimension("px/in")] double dpi, [Dimension("in")] double inches, [Dimension("cent")] decimal cents, [Dimension("kUSD")] decimal budget, [Dimension("B/s")] double rate, byte[] buffer, [Dimension("s")] double t)
    {
        inches = width / dpi;
        inches = width; // DIM002
        budget = cents / 100_000;
        budget = cents / 100; // DIM004|DIM006
        rate = buffer.Length / t;
        _ = Dim.Of(3, "pxx"); // DIM005
    }

    private static void Sum([Dimension("m")] params ReadOnlySpan<double> lengths) { }
}
