using DimCodegen.Core.Units;

namespace DimCodegen.Fitting.Tables;

/// <summary>Reads one column's cells as numbers in a wanted unit.</summary>
internal sealed class CellReader
{
    private readonly TableSource _source;
    private readonly Remedies _remedies;
    private readonly Unit? _unit;
    private readonly double _factor = 1, _offset;
    private readonly string[] _missingTexts;
    private readonly double[] _missingNumbers;
    private (string Text, double Factor, double Offset) _suffix = ("", 1, 0);

    /// <param name="source">The table.</param>
    /// <param name="options">Its options.</param>
    /// <param name="column">The column.</param>
    /// <param name="unit">The column's unit, if it has one.</param>
    /// <param name="wanted">The unit to convert to, if it is another.</param>
    public CellReader(TableSource source, TableOptions options, Column column, Unit? unit, Unit? wanted)
    {
        (_source, _remedies, Column, _unit) = (source, options.Remedies, column, unit);
        if (unit is not null && wanted is not null)
            (_factor, _offset) = unit.ConversionTo(wanted);
        _missingTexts = [.. options.Missing];
        _missingNumbers =
            [.. options.Missing.Select(text => NumberText.TryParse(text, '.', out var value) ? value : double.NaN).Where(double.IsFinite)];
    }

    public Column Column { get; }

    /// <summary>The number in the row's cell, or NaN if the value is missing.</summary>
    /// <exception cref="FitException">The cell holds something else.</exception>
    public double Read(SourceReader row)
    {
        var value = row.Stored(Column.Index) ?? Parse(row);
        return _missingNumbers.Length > 0 && _missingNumbers.Contains(value) ? double.NaN : value * _factor + _offset;
    }

    /// <summary>The number that a cell stands for, where it can be read in just one way.</summary>
    public bool TryParse(ReadOnlySpan<char> cell, out double value)
    {
        if (Column.DecimalMark is { } mark)
            return NumberText.TryParse(cell, mark, out value);
        if (!NumberText.TryParse(cell, '.', out value))
            return NumberText.TryParse(cell, ',', out value);

        // Semicolons are the sign of a country with decimal commas, so there even 1.234 is in doubt.
        return !((cell.Contains(',') || _source.Separator == ';') && NumberText.TryParse(cell, ',', out var other) && other != value);
    }

    private double Parse(SourceReader row)
    {
        var cell = row[Column.Index];
        if (TryParse(cell, out var value))
            return value;
        if (CellText.IsMissing(cell) || CellText.IsOneOf(cell, _missingTexts))
            return double.NaN;
        var number = NumberText.SplitSuffix(cell, out var suffix);
        if (!suffix.IsEmpty && KnowsSuffix(suffix) && TryParse(number, out value))
            return value * _suffix.Factor + _suffix.Offset;

        throw new FitException($"{_source.Place(row.Line)}, {Column.Place}: {Phrases.Quote(cell)} {FaultOf(cell)}");
    }

    private string FaultOf(ReadOnlySpan<char> cell)
    {
        if (!NumberText.IsNumber(cell))
            return $"is not a number. If it stands for a missing value, add {_remedies.Missing(cell.Length <= 20 ? cell.ToString() : "TEXT")}.";
        return Column.DecimalMark is { } mark
            ? $"does not have the decimal {(mark == ',' ? "comma" : "point")} of the other numbers. Mend it, or set {_remedies.DecimalMark}."
            : $"can be read as a decimal or as thousands. Set {_remedies.DecimalMark}.";
    }

    /// <summary>Whether the text after a number is a unit that converts to the column's.</summary>
    private bool KnowsSuffix(ReadOnlySpan<char> suffix)
    {
        if (suffix.SequenceEqual(_suffix.Text))
            return true;
        var text = suffix.ToString();
        if (text == Column.UnitText)
        {
            _suffix = (text, 1, 0);
        }
        else if (UnitSystem.Standard.TryParse(text, UnitContext.Table, out var unit, out _) && unit.Dimension == _unit?.Dimension)
        {
            var (factor, offset) = unit.ConversionTo(_unit);
            _suffix = (text, factor, offset);
        }
        return _suffix.Text == text;
    }
}
