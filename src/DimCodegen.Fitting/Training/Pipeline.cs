using DimCodegen.Core.Groups;
using DimCodegen.Core.Models;
using DimCodegen.Fitting.Data;
using DimCodegen.Fitting.Options;
using DimCodegen.Fitting.Reports;
using DimCodegen.Fitting.Selection;
using DimCodegen.Fitting.Trust;

namespace DimCodegen.Fitting.Training;

/// <summary>A whole fit: rows → groups → choice of recipe → coefficients on all rows → region, errors and advice.</summary>
internal static class Pipeline
{
    public static (Model Model, SearchReport Report) Run(Problem problem, IEnumerable<double[]> source, FitOptions options, int mostKept = RowIntake.MostKept)
    {
        OptionChecks.Check(options);
        problem = OptionChecks.Declare(problem, options);
        if (problem.Uncertainty is not null && options.Residuals == ResidualKind.Relative)
            throw new FitException("The rows' uncertainties already weight them, so the residuals can be absolute or log, but not relative.");

        // A problem that has no answer should say so before millions of rows are read.
        _ = PiAnalysis.WithRepeating(problem, []);
        var reader = new RowIntake(problem, source, options);
        var rows = reader.Read(mostKept);
        var space = GroupSpace.Of(problem, reader.Extents, rows);
        rows = rows.With(space.Problem.Variables);
        if (Math.Max(3, space.VaryingGroups + 2) is var least && rows.Count < least)
            throw new FitException($"Too few rows: there {(rows.Count == 1 ? "is 1" : $"are {rows.Count}")}, but a fit in {space.VaryingGroups} varying groups needs at least {least}.");

        var weighted = new Uncertainties(rows.Kept).Floored(rows);
        var assessment = Assessment.Run(space, weighted.Kept, options);
        options.Progress?.Report(new("Fitting the coefficients"));
        var trained = Trained.Fit(assessment, weighted, options);

        var (goodness, region) = (new Goodness(trained, rows), new Region(trained.Model.Axes, rows.Kept));
        foreach (var chunk in rows.Chunks())
        {
            goodness.Add(chunk);
            region.Add(chunk);
        }

        var heldOut = assessment.HeldOut ?? trained.Design.Rows.Predictions(trained.Estimate.HeldOut);
        var summary = Summarise(trained, rows, heldOut, options) with { RSquared = goodness.RSquared };
        var model = trained.Model with
        {
            Slabs = region.Slabs,
            Error = Scatter.Scaled(trained.Model.Error, assessment.Inflation),
            Summary = summary with { Warnings = [.. new Advice(assessment, trained, summary, rows.Kept).Warnings(reader.Skipped, goodness.ChiSquared)] },
        };
        return (model, SearchReports.Of(model, assessment, trained, rows.Kept, heldOut, goodness.ChiSquared, Bootstrap.Run(trained, options)));
    }

    private static FitSummary Summarise(Trained trained, RowSet rows, double[] heldOut, FitOptions options)
    {
        var tested = Draw.Where(heldOut.Length, row => !double.IsNaN(heldOut[row]));
        var errors = rows.Kept.Target.Map(heldOut, (y, p) => y - p).Map(new Uncertainties(rows.Kept).Discounts(rows.Kept), (error, discount) => error * discount);
        var (observed, predicted, unit) = (heldOut.Map(errors, (p, error) => p + error).Pick(tested), heldOut.Pick(tested), trained.Model.Target.Unit);
        var summary = new FitSummary
        {
            Rows = rows.Count,
            Residuals = KindNames.Of(trained.Design.Recipe.Weighting.Residuals),
            Penalty = KindNames.Of(options.Penalty),
            Mu = trained.Estimate.Mu,
        };

        // Scoring only the rows that leave-one-out could predict would hide the worst.
        return tested.Length == 0 || (options.GivesOrder && tested.Length < heldOut.Length) ? summary : summary with
        {
            HeldOutRSquared = observed.RSquared(predicted),
            HeldOutError = Math.Sqrt(errors.Pick(tested).MeanSquare()) / unit.Factor,
            HeldOutRelativeError = Array.FindAll(rows.Kept.Target.Map(errors, (y, error) => Math.Abs(error / y)), double.IsFinite).Quantile(0.5),
        };
    }
}
