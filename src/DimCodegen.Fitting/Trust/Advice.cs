using DimCodegen.Core.Formulas;
using DimCodegen.Core.Groups;
using DimCodegen.Core.Models;
using DimCodegen.Fitting.Data;
using DimCodegen.Fitting.Selection;
using DimCodegen.Fitting.Selection.Families;
using DimCodegen.Fitting.Training;

namespace DimCodegen.Fitting.Trust;

/// <summary>What a user should hear about a fit before trusting it.</summary>
internal sealed class Advice(Assessment assessment, Trained trained, FitSummary summary, Sample stated)
{
    private readonly Trial _trial = assessment.Trial;
    private readonly Problem _problem = assessment.Trial.Space.Problem;

    public static IEnumerable<string> OnSkipped(long rows) => rows == 0 ? [] : [$"{rows} {(rows == 1 ? "row has" : "rows have")} a NaN and {(rows == 1 ? "was" : "were")} left out."];

    public static IEnumerable<string> OnOutliers(Problem problem, Sample sample, Outlier[] outliers)
    {
        const int MostNamed = 10;
        foreach (var outlier in outliers.Take(MostNamed))
        {
            yield return outlier.IsInside
                ? $"A row was left out as a likely slip: {Describe(problem, sample, outlier)}. If it is right, fit with --keep-outliers or FitOptions.KeepOutliers."
                : $"A row at the edge of the data disagrees with the rest: {Describe(problem, sample, outlier)}. It was kept, so check it for a slip.";
        }
        if (outliers.Length > MostNamed)
            yield return $"{outliers.Length} rows stand out like these, and {outliers.Count(outlier => outlier.IsInside)} of them were left out.";
    }

    public IEnumerable<string> Warnings(double? chiSquared, bool namesWorstRow)
    {
        if (Leak.Find(_trial) is { } leak)
            yield return leak;
        if (namesWorstRow && WorstRow() is { } worst)
            yield return $"One row is missed by far more than the usual error: {Describe(_problem, stated, worst)}. Either it is a slip, or the model needs more rows near it.";
        if (Uncertainties.CountFloored(stated) is > 0 and var raised)
            yield return $"{raised} of the uncertainties would have outweighed all other rows, and counted as a tenth of the usual smallest one. χ² and the pulls use them as stated.";
        if (MissingVariable() is { } missing)
            yield return missing;
        foreach (var variable in _trial.Space.Usual.Dropped)
            yield return $"'{variable.Name}' can be in no group and no prefactor, so the model ignores it. Either it is irrelevant, or another variable or constant with its dimension is missing.";
        foreach (var name in _trial.Space.Scaled)
            yield return $"'{name}' is not positive throughout and nothing positive has its dimension, so its largest size serves as a scale. The model then holds only for the sizes in these data.";
        foreach (var axis in trained.Model.Axes.Where(axis => axis.Rate == 0))
            yield return $"The group '{axis.Group.Name}' is {Formula.Number((axis.Minimum + axis.Maximum) / 2)} on every row, so it has no terms and the model holds only at that value.";
        foreach (var axis in trained.Model.Axes.Where(axis => _trial.Options.Coordinates == CoordinateKind.Log && axis.Rate > 0 && axis.Warp != Warp.Log))
            yield return $"The group '{axis.Group.Name}' is not positive throughout, so its coordinate is linear and not logarithmic.";
        if (trained.Estimate.Mu > _trial.Options.Mu)
            yield return $"The terms are linearly dependent on these rows, so the penalty was raised to {Formula.Number(trained.Estimate.Mu)}.";

        if (double.IsNaN(summary.HeldOutError))
            yield return "There are too few rows for so many terms to test the model on rows that it did not see. Its error is unknown.";
        else if (summary.Rows < 4 * (_trial.Space.VaryingGroups + 1) && !assessment.Candidates[0].Verdict.IsExact)
            yield return $"{summary.Rows} rows are few for {_trial.Space.VaryingGroups} varying groups, so neither the model nor its stated error is reliable.";
        else if (summary.HeldOutRSquared < 0.5)
            yield return $"The model explains little of rows that it did not see (R² = {Formula.Number(summary.HeldOutRSquared)}). The data may be too few or too noisy, or a variable may be missing.";
        if (summary.Rows - trained.Estimate.Freedom is >= 5 and var freedom && chiSquared / freedom > 2 + 5 * Math.Sqrt(2 / freedom))
            yield return $"χ² is {Formula.Number(chiSquared!.Value / freedom)} for each degree of freedom: the model misses something, or the uncertainties are too small.";
    }

    /// <summary>The row whose held-out error is farthest beyond the usual ones, if it is far beyond them and large enough to matter.</summary>
    private Outlier? WorstRow()
    {
        var (predictor, expected, spread) = (new Predictor(trained.Model), trained.HeldOut, Math.Sqrt(stated.Target.Variance()));
        var errors = stated.Target.Map(expected, (y, value) => Math.Abs(y - value)).Map(Uncertainties.Discounts(stated), (error, discount) => error * discount);
        double Pull(int row) => errors[row] * Math.Sqrt(Math.Max(0, 1 - (trained.Estimate.Leverages?[row] ?? 0))) / predictor.StandardError(stated.Row(row));

        // Where the target passes through zero, a large relative error need not matter.
        bool Matters(int row) => errors[row] > 0.05 * Math.Max(Math.Abs(stated.Target[row]), spread) || (_trial.Space.Target.KeepsOneSign && Outliers.IsGross(stated.Target[row], expected[row]));
        var large = Draw.Where(stated.Count, Matters).OrderByDescending(row => Math.Abs(trained.Estimate.HeldOut[row])).Take(200).ToArray();
        if (stated.Count < 12 || large.Length == 0)
            return null;
        var (worst, usual) = (large.MaxBy(Pull), Array.FindAll(Array.ConvertAll(Draw.Some(200, stated.Count, 0), Pull), pull => pull > 0).Quantile(0.5));
        return Pull(worst) > 15 * usual ? new(worst, expected[worst]) : null;
    }

    private static string Describe(Problem problem, Sample sample, Outlier outlier)
    {
        var (unit, place) = (problem.Target.Unit, sample.Row(outlier.Row).Select((value, i) => $"{problem.Variables[i].Name} = {Formula.Number(value)}"));
        return $"at {string.Join(", ", place)}, '{problem.Target.Name}' is {Formula.Number(unit.FromSi(sample.Target[outlier.Row]))}, "
            + $"where the others suggest {Formula.Number(unit.FromSi(outlier.Expected))}";
    }

    /// <summary>The groups hold all that a complete list of variables can say. If the raw columns say far more, the list is not complete.</summary>
    private string? MissingVariable()
    {
        var (chosen, count) = (assessment.Candidates[0], _problem.Variables.Length);
        var columns = _problem.Variables.Take(_problem.InputCount).Select((variable, i) => new Group(variable.Name, Monomial.Of(i, count))).ToArray();
        if (_trial.Options.GivesDictionary || !(chosen.Verdict.Unexplained > 1e-4) || _trial.Sample.Count < 3 * columns.Length + 3)
            return null;
        var setups = (from warp in new[] { Warp.Log, Warp.Linear }
                      from weighting in Setups.Weightings(_trial, [Monomial.One(count)])
                      select new Setup([.. columns.Select(column => _trial.Axis(column, _trial.TakesLog(column) ? warp : Warp.Linear))], [Monomial.One(count)], weighting)).ToList();
        if (setups.Count == 0 || setups[0].Active.Length <= _trial.Space.VaryingGroups)
            return null;

        // A series in the raw columns may also just suit the law better, but then the groups still leave little unexplained.
        var (raw, series) = (new Ranking(), new Series("chebyshev", halfPeriod: false));
        raw.Try(setups, setup => series.Fit(_trial, setup, Sieve.MostTerms));
        var ratio = Math.Exp((chosen.Score - raw.Best?.Score ?? 0) / _trial.Sample.Count);
        return ratio > (chosen.Verdict.Unexplained > 0.01 ? 2 : 20)
            ? $"The raw columns predict '{_problem.Target.Name}' about {Formula.Number(Math.Round(Math.Min(ratio, 1e6)))} times as closely as the dimensionless groups do. "
                + "A dimensional variable or constant is probably missing, such as gravity, a fluid property or a fixed length, or a column's unit is wrong."
            : null;
    }
}
