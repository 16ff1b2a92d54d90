// dotnet run -c Release --project tests/DimCodegen.Benchmarks -- --filter "*"
using BenchmarkDotNet.Running;

BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
