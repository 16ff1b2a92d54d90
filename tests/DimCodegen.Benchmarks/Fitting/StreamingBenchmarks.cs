using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using DimCodegen.Fitting;

namespace DimCodegen.Benchmarks.Fitting;

/// <summary>A fit of 289 terms to rows that are made anew for each pass. It prints the process's peak memory.</summary>
[SimpleJob(warmupCount: 1, iterationCount: 2, invocationCount: 1)]
public class StreamingBenchmarks
{
    [Params(1_000_000, 10_000_000)]
    public int Rows { get; set; }

    [Benchmark]
    public FittedModel Separable() => Fitter.Fit(Field.Simulate(Rows), Field.Options(BasisKind.Separable, 8));

    [GlobalCleanup]
    public void ReportMemory()
    {
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"Peak memory at {Rows} rows: {process.PeakWorkingSet64 >> 20} MB");
    }
}
