using DimCodegen;

public class ControlFlow
{
    [Dimension("m")] private double x;
    [Dimension("s")] private double t;
    [Dimension("m/s")] private double v;
    [Dimension("m/s^2")] private double a;
    [Dimension("km")] private double km;

    public void PathsThatAgree(bool flag)
    {
        double d;
        if (flag)
            d = x;
        else
            d = v * t;
        x = d;
        t = d; // DIM002
    }

    public void PathsThatDisagree(bool flag)
    {
        var d = x;
        if (flag)
            d = t;
        x = d;
        t = d;
    }

    public void ReusedInEachBranch(int mode)
    {
        double scratch;
        switch (mode)
        {
            case 0:
                scratch = x;
                v = scratch / t;
                break;
            case 1:
                scratch = t;
                v = scratch / t; // DIM002
                goto case 2;
            case 2:
                scratch = v;
                x = scratch * t;
                break;
        }
    }

    public void ABranchThatLeavesDoesNotJoin(bool flag)
    {
        var d = x;
        if (flag)
        {
            d = t;
            return;
        }
        t = d; // DIM002
    }

    public void ALiteralAgreesWithAnyPath(bool flag)
    {
        var d = 0.0;
        t = d;
        if (flag)
            d = x;
        x = d;
        t = d; // DIM002
    }

    public void StateThatStartsAsLiterals()
    {
        double position = 10, speed = 1.5, time = 0;
        while (time < t)
        {
            position += speed * t;
            speed += a * t;
            time += t;
        }
        x = position;
        v = position; // DIM002
    }

    public void AValueFromTheLastRound()
    {
        var previous = 0.0;
        for (var i = 0; i < 10; i++)
        {
            t = previous; // DIM002
            previous = x;
        }
    }

    public void AFaultInALoopIsReportedOnce()
    {
        var total = 0.0;
        for (var i = 0; i < 10; i++)
        {
            total = total + x;
            total = total + t; // DIM001
        }
        v = total;
    }

    public void CountersMayStandForAnything()
    {
        for (var second = 0; second < 10; second++)
            x = v * second;
        for (var time = 0.0; time < 10; time += 0.01)
            x = 0.5 * a * time * time;
        for (var i = 0; i < 10; i++)
            x = i * v * t;
        for (var degrees = 0; degrees < 360; degrees += 15)
            x = x * Math.Cos(degrees * Math.PI / 180);
    }

    public void NamedLiteralsMayHaveUnits()
    {
        var g = 9.81;
        const double step = 0.5;
        var one = 1.0;
        v = g * t;
        x = v * step + v * one;
        var thousand = 1000;
        x = km / thousand; // DIM004
    }

    public void BreakAndContinue(double[] data)
    {
        var found = t;
        foreach (var item in data)
        {
            found = x;
            if (item > 0)
                break;
            found = t;
        }
        x = found;
        t = found;
    }

    public void Jumps(bool flag)
    {
        var d = x;
    again:
        t = d;
        d = t;
        if (flag)
            goto again;
        x = d; // DIM002
    }

    public void Exceptions()
    {
        var d = x;
        try
        {
            d = t;
            Jumps(true);
            d = x;
        }
        catch (InvalidOperationException) when (d > t)
        {
            t = d;
            throw;
        }
        finally
        {
            t = d;
        }
        t = d; // DIM002
    }

    public void AFinallyWrites()
    {
        var d = x;
        try
        {
            Jumps(true);
        }
        finally
        {
            d = t;
        }
        t = d;
    }

    public void AssignmentsInsideExpressions(bool flag, double? maybe)
    {
        var d = t;
        x = (d = x) + d;
        d = flag ? v : -v;
        x = d; // DIM002
        x = t = 0;
        maybe ??= t;
        x = maybe.Value;
        double? cached = null;
        cached ??= t;
        x = cached.Value; // DIM002
    }

    public void Swaps(bool flag)
    {
        var (p, q) = (x, t);
        (p, q) = (q, p);
        t = p;
        t = q; // DIM002
        (x, t) = (v * t, x); // DIM002
    }

    public void UntaggedParametersFollowTheFlow(double d)
    {
        t = d;
        d = x;
        t = d; // DIM002
    }

    public void ClosuresMayRunAtAnyTime()
    {
        var d = x;
        void Change() => d = t;
        Change();
        t = d;

        var late = t;
        Action read = () => x = late;
        late = x;
        read();

        Action own = () =>
        {
            var e = t;
            if (x > 0)
                e = x / v;
            x = e; // DIM002
        };
    }

    public unsafe void AliasesHideWrites()
    {
        var d = x;
        ref var alias = ref d;
        alias = t;
        t = d;

        var e = x;
        *&e = t;
        t = e;

        var f = x;
        Overwrite(ref f);
        t = f;
    }

    public void AResultMayServeAsScratchSpace([Dimension("m")] out double radius)
    {
        radius = 0;
        Overwrite(ref radius);
        radius = Math.Sqrt(radius);
        radius = t; // DIM002
    }

    public void NewtonIteration([Dimension("m^2")] double area)
    {
        var guess = 1.0;
        do
            guess = 0.5 * (guess + area / guess);
        while (Math.Abs(guess * guess - area) > 1e-9);
        x = guess;
    }

    public void Bisection()
    {
        double low = 0, high = 100;
        while (high - low > 1e-6)
        {
            var middle = (low + high) / 2;
            if (v * middle > x)
                high = middle;
            else
                low = middle;
        }
        t = low;
    }

    public void Horner(double[] coefficients)
    {
        var sum = 0.0;
        foreach (var coefficient in coefficients)
            sum = sum * t + coefficient;
        x = sum;
    }

    public void RunningMinimum([Dimension("m")] double[] distances)
    {
        var best = double.MaxValue;
        foreach (var distance in distances)
        {
            if (distance < best)
                best = distance;
        }
        x = best;
        t = best; // DIM002
    }

    private static void Overwrite(ref double value) => value = 1;
}
