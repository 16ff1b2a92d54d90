using DimCodegen.Core.Models;
using DimCodegen.Fitting.Kernels;
using DimCodegen.Fitting.Reports;
using DimCodegen.Fitting.Selection.Families;

namespace DimCodegen.Fitting.Selection;

/// <summary>Chooses a model's recipe. Cheap series sift the setups, dearer families run on the best of them, and one judge ranks them all.</summary>
internal sealed class Search
{
    private const int Sifting = 120, Deeper = 400, Deepest = 1000;

    private readonly Trial _trial;
    private readonly FitOptions _options;
    private readonly List<Candidate> _candidates = [];

    private Search(Trial trial) => (_trial, _options) = (trial, trial.Options);

    private Candidate? Best => _candidates.FirstOrDefault();

    private bool IsSettled => Best is { Verdict.IsExact: true };

    /// <summary>The candidates, the chosen one first.</summary>
    public static IReadOnlyList<Candidate> Run(Trial trial)
    {
        var (search, setups) = (new Search(trial), Setups.Initial(trial));
        if (trial.Options.GivesOrder)
            search.WithGivenOrder(setups);
        else
            search.WithAnyOrder(setups);
        return search._candidates.Count > 0 ? search._candidates : [search.Unjudged(setups[0])];
    }

    /// <summary>The best quick fit among some setups, to compare the chosen model with.</summary>
    public static Candidate? Quick(Trial trial, IEnumerable<Setup> setups)
    {
        var (search, series) = (new Search(trial), new Series(trial, "chebyshev", false));
        search.Add(setups, setup => series.Fit(setup, Sifting));
        return search.Best;
    }

    private string Kind => _options.Basis is BasisKind.Automatic || (_options.Basis is BasisKind.Rbf && !_options.GivesOrder) ? "chebyshev" : KindNames.Of(_options.Basis);

    private bool[] HalfPeriods => _options.Basis is not (BasisKind.Phase or BasisKind.PhaseParity or BasisKind.Separable or BasisKind.Parity) ? [false]
        : _options.Period == PeriodKind.Automatic ? [false, true] : [_options.Period == PeriodKind.Half];

    private void WithGivenOrder(List<Setup> setups)
    {
        if (setups.Count * HalfPeriods.Length > 1)
            Add(from half in HalfPeriods from setup in setups select (half, setup), choice => GivenOrder.Fit(_trial, choice.setup, Kind, choice.half));
    }

    private void WithAnyOrder(List<Setup> setups)
    {
        var kinds = HalfPeriods.Select(half => new Series(_trial, Kind, half)).ToList();
        var plain = setups.Where(setup => setup.Axes == setups[0].Axes && setup.Tuned == 0).ToList();
        Add([.. plain, .. _trial.ChoosesPrefactor ? PowerLaw.Setups(_trial, plain[0]) : []], setup => kinds[0].Fit(setup, 1) is { } one ? one with { Family = "power law" } : null);
        if (setups[0].Active.Length == 0)
            return;

        Stage("Comparing coordinates and prefactors", from series in kinds from setup in setups select (series, setup), choice => choice.series.Fit(choice.setup, Sifting));
        Series Of(Candidate candidate) => kinds.Find(series => series.Name == candidate.Family) ?? kinds[0];
        for (var (round, last) = (0, double.PositiveInfinity); round < 4 && Leaders(1, IsSeries) is [var leader] && leader.Score < last; round++)
        {
            last = leader.Score;
            Stage("Comparing coordinates and prefactors", Setups.Neighbours(_trial, leader.Setup), setup => Of(leader).Fit(setup, Sifting));
        }

        var isSingle = setups[0].Prefactors.Length == 1;
        if (!_options.GivesDictionary)
        {
            // Harmonics suit axes that go all the way round.
            kinds.Add(new(_trial, "separable", false));
            Stage("Trying harmonics", setups.Where(setup => setup.Active.Length <= 3 && setup.Active.All(i => IsFullTurn(setup.Axes[i]))), setup => kinds[^1].Fit(Turned(setup), Sifting));
            if (isSingle && _trial.ChoosesGroups && !IsSettled)
                Rank(new LearnedGroups(_trial, kinds[0]).Fit(plain));
            if (isSingle && setups[0].Active.Length >= 3)
                Stage("Growing a sparse series", Leaders(2, candidate => IsSeries(candidate) && candidate.Setup.Learned == 0), leader => SparseSeries.Fit(_trial, leader.Setup));
        }

        Stage("Raising the order", Leaders(3, IsSeries), leader => Of(leader).Fit(leader.Setup, leader.WantsMore ? Deeper : Sifting, leader.Mu));
        Stage("Raising the order", Leaders(1, IsSeries).Where(leader => leader.WantsMore && leader.Recipe.Dictionary.Count > Sifting), leader => Of(leader).Fit(leader.Setup, Deepest, leader.Mu));

        // Radial functions converge more slowly than a series, so they cannot beat one that is nearly exact.
        if (_options.Basis == BasisKind.Rbf || (!_options.GivesDictionary && isSingle && Best is { Verdict.Unexplained: > 1e-7 } && !IsSettled && _trial.Sample.Count >= 20))
            WithRadialFunctions();
    }

    private void WithRadialFunctions()
    {
        _options.Progress?.Report(new("Tuning radial functions"));
        var setups = _candidates.Where(candidate => IsSeries(candidate) && candidate.Setup.Learned == 0).DistinctBy(candidate => candidate.Setup.Weighting.Residuals).Take(2);
        var scaled = Workers.Map(setups.Select(candidate => Radial.SafeAtZero(_trial, candidate.Setup)), setup =>
        {
            var tuner = new RadialTuner(_trial, setup);
            var metric = tuner.Scales();
            return (setup, tuner, metric, candidate: Radial.Fit(_trial, setup, metric, "radial functions, a scale a group"));
        });
        if (_options.Basis == BasisKind.Rbf)
            _candidates.Clear();
        Rank(scaled.Select(found => found.candidate));
        Add(scaled.Where(found => found.setup.Active.Length > 1).OrderBy(found => found.candidate?.Score ?? double.PositiveInfinity).Take(1),
            found => Radial.Fit(_trial, found.setup, found.tuner.Mixed(found.metric), "radial functions, mixed groups"));
    }

    private static bool IsSeries(Candidate candidate) => candidate.Recipe.Whitening is null && candidate.Family is not ("power law" or "sparse chebyshev");

    private static bool IsFullTurn(Axis axis) => axis.Warp == Warp.Linear && Math.Abs((axis.High - axis.Low) / Math.Tau - 1) < 0.05;

    private static Setup Turned(Setup setup) => setup with
    {
        Axes = [.. setup.Axes.Select(axis => axis.Rate > 0 ? axis with { Low = (axis.Low + axis.High) / 2 - Math.PI, High = (axis.Low + axis.High) / 2 + Math.PI } : axis)],
    };

    private List<Candidate> Leaders(int count, Func<Candidate, bool> among) => [.. _candidates.Where(among).DistinctBy(candidate => candidate.Setup).Take(count)];

    private void Stage<T>(string name, IEnumerable<T> choices, Func<T, Candidate?> fit)
    {
        if (IsSettled && _options.Basis != BasisKind.Rbf)
            return;
        _options.Progress?.Report(new(name));
        Add(choices, fit);
    }

    private void Add<T>(IEnumerable<T> choices, Func<T, Candidate?> fit) => Rank(Workers.Map(choices, fit));

    /// <summary>A newcomer must be better by more than rounding to pass an earlier, plainer candidate.</summary>
    private void Rank(IEnumerable<Candidate?> candidates)
    {
        foreach (var candidate in candidates.OfType<Candidate>().Where(candidate => double.IsFinite(candidate.Score)))
            _candidates.Insert(_candidates.FindIndex(other => candidate.Score < other.Score - 0.05) is >= 0 and var place ? place : _candidates.Count, candidate);
    }

    /// <summary>The only choice that the options leave, or one term where the rows are too few to judge anything.</summary>
    private Candidate Unjudged(Setup setup)
    {
        var shape = _options.GivesOrder ? GivenOrder.Shape(_options, setup, HalfPeriods[^1]) : new([.. setup.Axes.Select(_ => 0)]);
        return new(Kind, setup, GivenOrder.Recipe(setup, Kind, shape), 0, new(double.NaN, double.NaN, false), 0, double.NaN);
    }
}
