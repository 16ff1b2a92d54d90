using DimCodegen.Core.Models;
using DimCodegen.Fitting.Data;
using DimCodegen.Fitting.Kernels;
using DimCodegen.Fitting.Selection;

namespace DimCodegen.Fitting.Training;

/// <summary>
/// Chooses a recipe and measures its error honestly. The best of many candidates looks better than it is on the rows that chose it,
/// so the error comes from rows that took no part in the choice.
/// </summary>
/// <param name="Candidates">The candidates, the chosen one first.</param>
/// <param name="Trial">The search that found them.</param>
/// <param name="HeldOut">Each kept row's held-out prediction in SI, or NaN. Null where the fit's own cross-validation is honest already.</param>
/// <param name="Inflation">By how much held-out errors exceeded the standard errors that were claimed for them.</param>
internal sealed record Assessment(IReadOnlyList<Candidate> Candidates, Trial Trial, double[]? HeldOut, double Inflation)
{
    private const int MostSearched = 8000, MostTested = 20_000, EnoughTested = 200, EnoughToSpare = 2500;

    public static Assessment Run(GroupSpace space, Sample sample, FitOptions options)
    {
        Assessment Choose(Sample rows, FitOptions with)
        {
            var trial = new Trial(space, rows.AtMost(options.GivesOrder ? EnoughToSpare : MostSearched, options.Seed), with);
            return new(Search.Run(trial), trial, null, 1);
        }
        if (options.GivesOrder || sample.Count < 5)
            return Choose(sample, options);

        // Many rows can spare a fifth for the test. With fewer, the search runs on all of them, and again without each of some folds.
        var spare = sample.Count >= EnoughToSpare && options.Folds is null;
        var folds = Draw.Folds(Math.Min(options.Folds ?? 5, sample.Count), sample.Count, options.Seed);
        if (options.Folds is null)
            folds = folds[..Math.Min(folds.Length, (EnoughTested + folds[0].Test.Length - 1) / folds[0].Test.Length)];
        var (heldOut, pulls) = (sample.Target.Map(_ => double.NaN), sample.Target.Map(_ => double.NaN));
        var results = Workers.Map(Enumerable.Range(spare ? 0 : -1, folds.Length + (spare ? 0 : 1)), fold =>
        {
            if (fold < 0)
                return Choose(sample, options);
            var (train, quiet) = (sample.Take(folds[fold].Train), options with { Progress = null });
            var result = Choose(train, spare ? options : quiet);
            var predictor = new Predictor(Trained.Fit(result.Candidates[0], space, new(train), result.Trial.Sample.Count, quiet).Model);
            var unit = space.Problem.Target.Unit;
            foreach (var row in folds[fold].Test.Take(MostTested))
            {
                heldOut[row] = unit.ToSi(predictor.Predict(sample.Row(row)));
                pulls[row] = (sample.Target[row] - heldOut[row]) / (predictor.StandardError(sample.Row(row)) * unit.Factor);
            }
            return result;
        });

        // Only an excess beyond its own sampling error counts.
        var tested = Array.FindAll(pulls, double.IsFinite).Map(Math.Abs);
        var excess = tested.Length < 20 ? 1 : tested.Quantile(0.95) / 1.96 * (1 - 1 / Math.Sqrt(tested.Length));
        return results[0] with { HeldOut = heldOut, Inflation = Math.Max(1, excess) };
    }
}
