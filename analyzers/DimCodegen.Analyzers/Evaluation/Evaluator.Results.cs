using DimCodegen.Analyzers.Reporting;
using DimCodegen.Analyzers.Tags;
using DimCodegen.Analyzers.Values;
using DimCodegen.Core.Algebra;
using DimCodegen.Core.Units;

namespace DimCodegen.Analyzers.Evaluation;

// The result of a call whose arguments have been passed.
internal sealed partial class Evaluator
{
    private static readonly Value PureNumber = Value.Of(Unit.One, null, Traits.None);

    /// <returns>Null if the member's signature and body say nothing of it.</returns>
    private Value? Result(Call call, Target? target)
    {
        var signature = call.Signature;
        if (signature is { Rule: not ResultRule.None } && call.Arguments.Length == 2)
            return Power(call, isRoot: signature.Rule == ResultRule.Root);
        if (signature is { HasVariables: true })
        {
            var variables = Solve(call, target, reports: true);
            if (signature.Result is { IsFixed: false } generic)
                return Substitute(generic, variables);
            if (variables.Values.Any(value => value.IsFaulty))
                return Value.Faulty;
        }
        if (signature?.Result is { } result)
            return result.IsUsers ? result.Value : LibraryResult(call, result.Value);
        return signature is { IsGeneric: true } or { HasVariables: true } ? null : Infer(call);
    }

    /// <summary>A library's result is only as sure as its arguments: <c>Math.Exp(x)</c> of an untagged x may be the pressure whose logarithm x is.</summary>
    private static Value LibraryResult(Call call, Value declared)
    {
        if (declared.IsLiteral)
            return double.IsNaN(declared.Number) ? declared : Value.Literal(declared.Number, call.Operation);
        var isTagged = call.Receiver.Value.Has(Traits.Tagged) || Array.Exists(call.Arguments, argument => argument.Value.Has(Traits.Tagged));
        if (declared.Dimension.IsNone && declared.Scale == 1 && !declared.IsCircular && !isTagged)
            return Value.SomeNumber;

        // Math.Atan(1) is a way to write π/4, and may be part of a conversion.
        var isConstant = call.Arguments is [_, ..] && Array.TrueForAll(call.Arguments, argument => argument.Value.IsLiteral);
        if (isConstant && declared.IsCircular && !declared.Has(Traits.Loose))
            return Value.Unknown;
        if (declared.Has(Traits.Loose) && call.Arguments is [{ Value: { IsQuantity: true } only }] && Fits(only, DeclaredTarget(call, 0)))
            declared = declared with { Traits = only.Traits & Traits.Loose };
        return isTagged ? declared.With(Traits.Tagged) : declared;
    }

    private Value Power(Call call, bool isRoot)
    {
        var (@base, exponent) = (call.Arguments[0], call.Arguments[1]);
        if (Check(exponent, call.TargetOf(1, PureNumber)).IsFaulty)
            return Value.Faulty;
        var number = ConstantOf(exponent.Inner) ?? (exponent.Value.IsLiteral ? exponent.Value.Number : double.NaN);
        var power = isRoot ? 1 / number : number;
        if (power != 1 && IsRelativeFactor(@base))
            return Report(Findings.RelativeTemperature(@base));

        // People write a third as 0.333 or 0.33.
        var third = Rational.Near(power, 0.004, maxDenominator: 3);
        if ((third is { IsInteger: false } ? third : Rational.Near(power, 1e-6, maxDenominator: 100)) is { } exact && exact.Abs() <= 100)
            return Arithmetic.Power(@base.Value, exact);
        if (@base.Value.IsLiteral)
            return exponent.Value.IsQuantity ? PureNumber.With(exponent.Value.Traits & Traits.Tagged) : Value.Unknown;
        if (!@base.Value.IsQuantity)
            return @base.Value;

        // An odd constant power of a dimension belongs to an empirical formula.
        if (!double.IsNaN(power) && !@base.Value.Dimension.IsNone)
            return Value.Unknown;
        return Check(@base, call.TargetOf(0, PureNumber)).IsFaulty ? Value.Faulty
            : @base.Value.Dimension.IsNone ? PureNumber.With(@base.Value.Traits & Traits.Inherited)
            : Value.Unknown;
    }

    private Value DimCall(IInvocationOperation call)
    {
        IOperation? Argument(int ordinal) => call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal)?.Value;
        if (Argument(0) is not { } value)
            return Children(call, Value.Unknown);
        if (Argument(1) is not { } unit)
        {
            var revealed = OperandOf(value);
            if (_caller is null)
                _findings.Add(Findings.Revealed(revealed));
            return revealed.Value;
        }
        if (unit.ConstantValue.Value is not string text)
            return Children(call, Value.Unknown);

        var assembly = _knowledge.Compilation.Assembly;
        var tag = _knowledge.Tags.Read(text, assembly);
        if (tag == Tag.Unreadable && UnreadableUnits.Check(text, unit.Syntax, _knowledge.Tags.UnitsOf(assembly)) is var (location, message, fix))
            _findings.Add(new(Descriptors.Unreadable, unit, message) { Location = location, Fix = fix });

        var assumes = call.TargetMethod.Name == "Assume" ? 1 : 0;
        _muted += assumes;
        var inner = Expect(value, new(tag.Value, TargetKind.IsTagged, call.TargetMethod));
        _muted -= assumes;
        return inner.IsLiteral ? tag.Value.With(Traits.Constant) : tag.Value;
    }
}
