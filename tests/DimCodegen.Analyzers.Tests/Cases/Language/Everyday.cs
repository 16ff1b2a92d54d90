using System.Numerics;
using DimCodegen;

// Correct code of the kinds that engineers write, with a few slips among it.
public class Everyday
{
    private const double EarthRadius = 6371e3;
    private const int SecondsPerHour = 3600;
    private static readonly double Gravity = 9.81;
    [Dimension("m")] private double width = 1, height = Dim.Of(2.0, "s"); // DIM002
    [Dimension("m")] private static readonly double[] Marks = { 1, 2.5, 4 };

    [Dimension("km")]
    public static double Haversine([Dimension("deg")] double lat1, [Dimension("deg")] double lon1, [Dimension("deg")] double lat2, [Dimension("deg")] double lon2)
    {
        var toRad = Math.PI / 180;
        var dLat = (lat2 - lat1) * toRad;
        var dLon = (lon2 - lon1) * toRad;
        var a = Math.Pow(Math.Sin(dLat / 2), 2) + Math.Cos(lat1 * toRad) * Math.Cos(lat2 * toRad) * Math.Sin(dLon / 2) * Math.Sin(dLon / 2);
        return EarthRadius / 1000 * 2 * Math.Atan2(Math.Sqrt(a), Math.Sqrt(1 - a));
    }

    [Dimension("m")]
    public static double RungeKutta([Dimension("m")] double x, [Dimension("1/s")] double rate, [Dimension("s")] double h)
    {
        double F(double y) => -rate * y;
        var k1 = F(x);
        var k2 = F(x + h / 2 * k1);
        var k3 = F(x + 0.5 * h * k2);
        var k4 = F(x + h * k3);
        return x + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
    }

    [Dimension("m")]
    public static double Deviation([Dimension("m")] IReadOnlyList<double> xs)
    {
        var mean = xs.Average();
        var n = xs.Count;
        return n < 2 ? double.NaN : Math.Sqrt(xs.Sum(x => Math.Pow(x - mean, 2)) / (n - 1));
    }

    [Dimension("m/s")]
    public static double Torricelli([Dimension("m/s^2")] double g, [Dimension("cm")] double head) => Math.Sqrt(2 * g * head / 100);

    [Dimension("m/s")]
    public static double TorricelliUnconverted([Dimension("m/s^2")] double g, [Dimension("cm")] double head) => Math.Sqrt(2 * g * head); // DIM004

    [Dimension("kW")]
    public static double ThreePhase([Dimension("V")] double u, [Dimension("A")] double i, [Dimension("deg")] double phi) => Math.Sqrt(3) * u * i * Math.Cos(double.DegreesToRadians(phi)) / 1000;

    [Dimension("Hz")]
    public static double Resonance([Dimension("mH")] double l, [Dimension("µF")] double c) => 1 / (2 * Math.PI * Math.Sqrt(l * 1e-3 * c * 1e-6));

    [Dimension("ohm")]
    public static Complex Impedance([Dimension("ohm")] double r, [Dimension("H")] double l, [Dimension("farad")] double c, [Dimension("Hz")] double f)
    {
        var omega = 2 * Math.PI * f;
        return r + Complex.ImaginaryOne * omega * l + 1 / (new Complex(0, omega) * c);
    }

    [Dimension("mm")]
    public static double Deflection([Dimension("kN")] double load, [Dimension("m")] double span, [Dimension("GPa")] double e, [Dimension("cm^4")] double i) =>
        load * 1e3 * Math.Pow(span, 3) / (3 * e * 1e9 * i * 1e-8) * 1000;

    [Dimension("mm")]
    public static double MidspanDeflection([Dimension("kN")] double load, [Dimension("mm")] double span, [Dimension("MPa")] double e, [Dimension("mm^4")] double i)
    {
        var newtons = load * 1000;
        return newtons * Math.Pow(span, 3) / (48 * e * i);
    }

    [Dimension("1")]
    public static double Nusselt([Dimension("m/s")] double v, [Dimension("mm")] double d, [Dimension("cSt")] double nu, [Dimension("1")] double pr)
    {
        var re = v * (d / 1000) / (nu * 1e-6);
        return re < 2300 ? 3.66 : 0.023 * Math.Pow(re, 0.8) * Math.Pow(pr, 0.4);
    }

    [Dimension("1")]
    public static double Friction([Dimension("mm")] double roughness, [Dimension("m")] double d, [Dimension("1")] double re) =>
        0.25 / Math.Pow(Math.Log10(roughness / 1000 / d / 3.7 + 5.74 / Math.Pow(re, 0.9)), 2);

    [Dimension("dB")]
    public static double Gain([Dimension("mV")] double output, [Dimension("V")] double input) => 20 * Math.Log10(output / 1000 / input);

    [Dimension("%")]
    public static double Efficiency([Dimension("kW")] double output, [Dimension("W")] double input) => output * 1000 / input * 100;

    [Dimension("%")]
    public static double Progress(int done, List<string> all) => 100.0 * done / all.Count;

    [Dimension("%")]
    public static double Share([Dimension("m")] List<double> all) => 100.0 * all.Count(x => x > 0) / all.Count;

    [Dimension("km")]
    public static double Range([Dimension("km/h")] double v, TimeSpan span) => v * span.TotalSeconds / SecondsPerHour;

    [Dimension("deg")]
    public static double Normalize([Dimension("deg")] double angle) => angle - 360 * Math.Floor((angle + 180) / 360);

    [Dimension("deg")]
    public static double Sexagesimal([Dimension("deg")] int d, [Dimension("arcmin")] int m, [Dimension("arcsec")] double s) => Math.Sign(d) * (Math.Abs(d) + m / 60.0 + s / 3600);

    [Dimension("rad")]
    public static double Kepler([Dimension("rad")] double mean, [Dimension("1")] double e)
    {
        var anomaly = e < 0.8 ? mean : Math.PI;
        for (var i = 0; i < 20; i++)
            anomaly -= (anomaly - e * Math.Sin(anomaly) - mean) / (1 - e * Math.Cos(anomaly));
        return anomaly;
    }

    [Dimension("ms")]
    public static int Backoff([Dimension("s")] double first, int attempt) => (int)Math.Min(30_000, first * 1000 * Math.Pow(2, attempt));

    public static void Clock([Dimension("s")] int total, [Dimension("h")] out int hours, [Dimension("min")] out int minutes, [Dimension("s")] out int seconds)
    {
        hours = total / 3600;
        minutes = total % 3600 / 60;
        minutes = total / 60 % 60;
        seconds = total - hours * 3600 - minutes * 60;
    }

    [Dimension("degC")]
    public static double Smooth([Dimension("degC")] double last, [Dimension("degC")] double next) => 0.9 * last + 0.1 * next;

    [Dimension("K")]
    public static double SmoothInKelvin([Dimension("degC")] double last, [Dimension("degC")] double next) => 0.9 * last + 0.1 * next + 273.15;

    [Dimension("W")]
    public static double Radiated([Dimension("m^2")] double area, [Dimension("degC")] double hot, [Dimension("K")] double cold) =>
        0.9 * Constants.StefanBoltzmann * area * (Math.Pow(hot + 273.15, 4) - Math.Pow(cold, 4));

    [Dimension("K")]
    public static double LogMean([Dimension("degC")] double a, [Dimension("degC")] double b, [Dimension("degC")] double wall) => (a - wall - (b - wall)) / Math.Log((a - wall) / (b - wall));

    public static void Diffuse([Dimension("degC")] double[] t, [Dimension("m^2/s")] double alpha, [Dimension("s")] double dt, [Dimension("m")] double dx)
    {
        var next = new double[t.Length];
        for (var i = 1; i < t.Length - 1; i++)
            next[i] = t[i] + alpha * dt / (dx * dx) * (t[i - 1] - 2 * t[i] + t[i + 1]);
        Array.Copy(next, t, t.Length);
    }

    [Dimension("K/m^2")]
    public static double Curvature([Dimension("degC")] double[] t, [Dimension("m")] double dx) => (t[0] - 2 * t[1] + t[2]) / (dx * dx);

    [Dimension("N")]
    public static double Weight([Dimension("kg")] double mass) => mass * Gravity;

    [Dimension("eV")]
    public static double Photon([Dimension("nm")] double wavelength) => Constants.Planck * Constants.SpeedOfLight / (wavelength * 1e-9) / 1.602e-19;

    [Dimension("eV")]
    public static double PhotonByCharge([Dimension("nm")] double wavelength) => Constants.Planck * Constants.SpeedOfLight / (wavelength * 1e-9) / Constants.ElementaryCharge;

    [Dimension("J")]
    public static double Joules([Dimension("keV")] double energy) => energy * 1000 * Constants.ElementaryCharge;

    [Dimension("m")]
    public double Rounded() => Math.Round(width / 0.05) * 0.05 + Math.Ceiling(height * 2) / 2 + Marks[(int)(width / height)];

    [Dimension("m")]
    public double Jitter(Random random) => width + (random.NextDouble() - 0.5) * 0.1;

    [Dimension("m")]
    public static double Resample([Dimension("m")] double[] xs, [Dimension("s")] double t, [Dimension("Hz")] double rate)
    {
        var position = t * rate;
        var i = (int)position;
        var fraction = position - i;
        return xs[i] * (1 - fraction) + xs[Math.Min(i + 1, xs.Length - 1)] * fraction;
    }

    [Dimension("s")]
    public static double Duration(float[] samples, [Dimension("kHz")] double rate) => samples.Length / (rate * 1000);
}
