using System.CommandLine;
using DimCodegen.Core.Models;
using DimCodegen.Fitting.Tables;
using DimCodegen.Tool.Output;

namespace DimCodegen.Tool.Commands;

internal sealed class PredictCommand : Subcommand
{
    private readonly Argument<string> _model;
    private readonly Option<KeyValuePair<string, string>[]> _map;
    private readonly Option<bool> _gradient, _json;
    private readonly TableFlags _table;

    public PredictCommand()
        : base("predict", "Predict for every row of a table, in any units and column order. Writes CSV to standard output.")
    {
        _model = this.ModelFile();
        _map = this.Values("--map", "INPUT=COLUMN", "The column for an input of another name.", Flags.ReadPair);
        _gradient = this.Switch("--gradient", "Add the derivative by each input.");
        _json = this.Json();
        _table = new(this);
    }

    public override string[] Examples => ["predict pendulum.dimmodel.json new.csv > predicted.csv"];

    public override void Run(ParseResult parsed, Terminal terminal)
    {
        var model = FittedModel.Load(parsed.GetRequiredValue(_model)).Model;
        var table = _table.Open(parsed, alsoMissing: "NaN");
        var inputs = model.Variables[..model.InputCount];
        var cells = table.Supply(table.Names.Find(TableBinding.ColumnNamesOf(inputs, parsed.GetValue(_map).ByName())), inputs);
        foreach (var constant in model.Variables[model.InputCount..].Where(constant => table.Columns.Any(column => column.Name == constant.Name)))
            table.Notes.Add(Invariant($"The column '{constant.Name}' is not used: the model holds it constant at {constant.Constant} {constant.UnitText}."));

        var withGradient = parsed.GetValue(_gradient);
        PredictionWriter writer = parsed.GetValue(_json)
            ? new JsonPredictions(terminal.Out, model, withGradient)
            : new CsvPredictions(terminal.Out, table, model, withGradient);
        using var rows = table.OpenRows();
        using var progress = new ProgressLine(terminal, shown: !terminal.ShowsResults);
        LineTally outside = rows.NewTally(), undefined = rows.NewTally();
        var predictor = new Predictor(model);
        var (values, gradient) = (new double[cells.Length], new double[withGradient ? cells.Length : 0]);
        while (rows.MoveNext())
        {
            Prediction? prediction = null;
            if (rows.TryRead(cells, values))
            {
                var value = withGradient ? predictor.Gradient(values, gradient) : predictor.Predict(values);
                prediction = double.IsNaN(value) ? null : new Prediction(value, predictor.StandardError(values), predictor.IsInside(values));
                if (prediction is not { IsInside: true })
                    (prediction is null ? undefined : outside).Add(rows.Row.Line);
            }
            writer.Write(rows.Row, prediction, gradient);
            if (rows.Row.Line % 50_000 == 0)
                progress.Report(new(Invariant($"Predicting at line {rows.Row.Line:N0}")));
        }
        writer.Finish();

        Note("No prediction for", rows.Incomplete, "with a missing value");
        Note("No prediction for", undefined, "where the model is undefined");
        Note("The model extrapolates for", outside, "outside the fitted region");
        terminal.Warn(table.Warnings);

        void Note(string what, LineTally tally, string why)
        {
            if (tally.Count > 0)
                table.Notes.Add($"{what} {Phrases.Count(tally.Count, "row")} {why} ({tally.Lines}).");
        }
    }
}
