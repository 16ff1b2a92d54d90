using System.Diagnostics;
using System.Numerics;

public static class Untagged
{
    private static readonly TimeSpan Uptime = TimeSpan.FromSeconds(Environment.TickCount64); // DIM006

    public static TimeSpan Start { get; } = TimeSpan.FromSeconds(Uptime.TotalHours); // DIM006

    public static TimeSpan Twice => TimeSpan.FromDays(2 * Uptime.TotalHours); // DIM006

    public static void OnlySureConflictsOfScale(TimeSpan span, Stopwatch watch, double x, double y)
    {
        Thread.Sleep((int)span.TotalSeconds); // DIM006
        _ = TimeSpan.FromSeconds(watch.ElapsedMilliseconds); // DIM006
        _ = span.TotalSeconds > watch.ElapsedMilliseconds; // DIM006
        _ = Math.Sin(double.RadiansToDegrees(x)); // DIM006
        _ = Math.Sin(Math.Atan2(y, x) * 180 / Math.PI); // DIM006
        Action later = () => Task.Delay(span.Seconds); // DIM006
    }

    public static void AllElseIsSilent(TimeSpan span, Stopwatch watch, double x, double y, DateTime date, Random random)
    {
        Thread.Sleep((int)(span.TotalSeconds * 1000));
        Thread.Sleep((int)(span.TotalSeconds * 900));
        Thread.Sleep(span);
        _ = Math.Sin(span.TotalSeconds) + Math.Exp(-span.TotalMinutes) + Math.Log(watch.ElapsedMilliseconds) + Math.Pow(span.TotalHours, x);
        _ = span.TotalSeconds + span.TotalSeconds * span.TotalSeconds;
        _ = span.Hours * 3600 + span.Minutes * 60 + span.Seconds + span.Milliseconds / 1000.0;
        _ = span.Hours * 10000 + span.Minutes * 100 + span.Seconds;
        _ = span.Days + (span.Hours + (span.Minutes + span.Seconds / 60.0) / 60.0) / 24.0;
        _ = span.Days * 24 * 60 + span.Hours * 60 + span.Minutes;
        _ = new TimeSpan(span.Ticks / 2) + TimeSpan.FromTicks(watch.ElapsedMilliseconds * TimeSpan.TicksPerMillisecond);
        _ = date.AddTicks(-(date.Ticks % TimeSpan.TicksPerSecond)).AddDays(span.TotalHours / 24);
        _ = span.TotalHours >= 1 ? span.TotalHours : span.TotalMinutes;
        _ = Math.Atan2(y, x) * 180 / Math.PI + 90;
        _ = Math.Atan2(y, x) * 180 / Math.PI + 15 * span.TotalHours + 1.9 * Math.Sin(x);
        _ = Math.Sin(Math.Atan(x) + Math.Cos(y));
        _ = new Vector3((float)span.TotalSeconds, watch.ElapsedMilliseconds, 0);
        _ = watch.ElapsedTicks / (double)Stopwatch.Frequency + span.TotalSeconds;
    }
}
