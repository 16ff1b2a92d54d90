using DimCodegen;

public class Helpers
{
    [Dimension("m")] private double x;
    [Dimension("s")] private double t;
    [Dimension("m/s")] private double v;
    [Dimension("deg")] private double heading;
    [Dimension("rad")] private double angle;
    [Dimension("degC")] private double celsius;
    [Dimension("K")] private double kelvin;
    [Dimension("m")] private Vec position;
    [Dimension("m/s")] private Vec velocity;

    private double Speed => x / t;

    public void Inferred()
    {
        _ = Math.Cos(ToRadians(heading));
        _ = Math.Cos(ToRadians(angle)); // DIM004
        heading = Wrap(heading + 720);
        kelvin = ToKelvin(celsius);
        celsius = ToKelvin(celsius); // DIM004
        x = Hypot(x, v * t);
        _ = Hypot(x, t); // DIM001
        x = Clamp(x, 0, 10);
        t = Clamp(x, 0, 10); // DIM002
        _ = Decay(t); // DIM003
        v = Speed;
        x = Speed; // DIM002
        x = Twice(t); // DIM002

        static double Twice(double a) => 2 * a;
    }

    public void NotInferred()
    {
        v = SpeedOfSound(celsius);
        v = FallSpeed(t);
        x = Overridable(t);
        x = Factorial(3) * x;
        x = Opaque() * t;
        x = Either(true, x, t);
        x = Broken(x);
        x = Hypot(3, 4) * Math.Cos(ToRadians(45));
        x = ToSi(t, 1);
    }

    public void OwnVectors()
    {
        position += velocity * t;
        position += velocity; // DIM001
        x = position.X + position.Length() + Vec.Dot(position, velocity) / v;
        x = velocity.Length(); // DIM002
        t = position.Y; // DIM002
        position = new Vec(x, x);
    }

    public void UnitVariables([Dimension("km")] double km, [Dimension("m")] double[] samples)
    {
        _ = Larger(x, km); // DIM004
        x = Larger(km, km) * 1000;
        x = Integrate(v, t, x);
        _ = Integrate(v, t, v); // DIM002
        x = Integrate(2, t, 0);
        x = Root(x * x);
        x = Mean(samples);
        Split(x, out var half);
        t = half; // DIM002
        kelvin = Larger(celsius, 0); // DIM004
    }

    [Dimension("'u")]
    public static double Larger([Dimension("'u")] double a, [Dimension("'u")] double b) => a > b ? a : b;

    [Dimension("'r*'t")]
    public static double Integrate([Dimension("'r")] double rate, [Dimension("'t")] double step, [Dimension("'r*'t")] double start) => start + rate * step;

    [Dimension("'u")]
    public static double Root([Dimension("'u^2")] double square) => Math.Sqrt(square);

    [Dimension("'u")]
    public static double Mean([Dimension("'u")] double[] values) => values.Sum() / values.Length;

    public static void Split([Dimension("'u")] double whole, [Dimension("'u")] out double half) => half = whole / 2;

    public static double NotForAnyUnit([Dimension("'u")] double a) => Math.Exp(a); // DIM003

    protected virtual double Overridable(double a) => a;

    private static double ToRadians(double degrees) => degrees * Math.PI / 180;

    private static double ToKelvin(double c) => c + 273.15;

    private static double Hypot(double a, double b) => Math.Sqrt(a * a + b * b);

    private static double Clamp(double a, double low, double high) => a < low ? low : a > high ? high : a;

    private static double Decay(double a) => Math.Exp(-a);

    private static double Wrap(double degrees)
    {
        while (degrees > 180)
            degrees -= 360;
        return degrees;
    }

    private static double SpeedOfSound(double c) => 331.3 + 0.606 * c - 0.0005 * c * c;

    private static double FallSpeed(double seconds) => 9.81 * seconds;

    private static double Factorial(int n) => n <= 1 ? 1 : n * Factorial(n - 1);

    private static double Opaque() => 42;

    private static double Either(bool first, double a, double b) => first ? a : b;

    private static double ToSi(double a, int unit) => unit == 0 ? a : a * Environment.ProcessorCount;

    private double Broken(double a) => a * (x + t); // DIM001
}

public readonly record struct Vec(double X, double Y)
{
    public static Vec operator +(Vec a, Vec b) => new(a.X + b.X, a.Y + b.Y);

    public static Vec operator *(Vec a, double s) => new(a.X * s, a.Y * s);

    public static double Dot(Vec a, Vec b) => a.X * b.X + a.Y * b.Y;

    public double Length() => Math.Sqrt(X * X + Y * Y);
}

public class Controller
{
    [Dimension("'u")] private double setpoint;
    [Dimension("'u*s")] private double integral;

    public void Step([Dimension("'u")] double measured, [Dimension("s")] double dt)
    {
        integral += (setpoint - measured) * dt;
        integral += setpoint - measured; // DIM001
    }

    public static void Use(Controller controller, [Dimension("m")] double x) => controller.setpoint = x;
}
