package org.surplus.model.agestructured;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;
import org.surplus.api.Descriptor;
import org.surplus.api.InputException;
import org.surplus.api.Numbers;
import org.surplus.api.Parameter;
import org.surplus.api.Setting;
import org.surplus.api.model.AgeModel;
import org.surplus.kit.age.Ogive;

/** Von Bertalanffy growth, logistic ogives, and Beverton and Holt's recruitment by its steepness (Mace and Doonan 1988). */
@NullMarked
@Component
public final class AgeStructured implements AgeModel {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "age-structured",
                        "Age-structured",
                        "Numbers at age, from growth, maturity, selectivity, M and steepness, all of which you give.")
                .citing(
                        "Hilborn, R. 1990. Estimating the parameters of full age-structured models from catch and abundance data. International North Pacific Fisheries Commission Bulletin 50: 207-213.");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.number("M", "Natural mortality, per year", 0.001, 5, 0.25),
                Parameter.number(
                        "h", "Steepness: the share of unfished recruitment at a fifth of the spawners", 0.2, 1, 0.75),
                Parameter.number("Linf", "Asymptotic length", 0.001, 1e5, 60),
                Parameter.number("k", "Growth coefficient, per year", 0.001, 10, 0.2),
                Parameter.number("t0", "Age at no length", -20, 5, -0.5)
                        .mustExceed(Double.NEGATIVE_INFINITY)
                        .heldByDefault(),
                Parameter.number(
                                "alpha",
                                "Weight at a length of 1, which sets only the unit of the numbers",
                                1e-15,
                                1e3,
                                1e-5)
                        .heldByDefault(),
                Parameter.number("beta", "Exponent of weight on length", 1, 5, 3)
                        .heldByDefault(),
                Parameter.number("mat50", "Age at which half are mature", 0.001, 200, 3.5),
                Parameter.number("mat95", "Age at which 95% are mature", 0.001, 200, 5.5),
                Parameter.number("sel50", "Age at which half are selected", 0.001, 200, 3),
                Parameter.number("sel95", "Age at which 95% are selected", 0.001, 200, 4.5),
                Parameter.unlimited("Lmat50", "Length at which half are mature, in place of mat50"),
                Parameter.unlimited("Lmat95", "Length at which 95% are mature, in place of mat95"),
                Parameter.unlimited("Lsel50", "Length at which half are selected, in place of sel50"),
                Parameter.unlimited("Lsel95", "Length at which 95% are selected, in place of sel95"));
    }

    @Override
    public List<String> equations() {
        return List.of(
                "L[a] = Linf * (1 - exp(-k * (a - t0))),  w[a] = alpha * L[a]^beta",
                "maturity and selectivity: 1 / (1 + 19^((a50 - a) / (a95 - a50)))",
                "R = R0 * 4 h x / (1 - h + (5 h - 1) x),  x = SSB / SSB0");
    }

    @Override
    public Biology at(Map<String, Double> values) {
        double steepness = LifeHistory.required(values, "h");
        if (!(steepness > 0.2 && steepness <= 1)) {
            throw InputException.of(
                    Setting.FIX.about("h").to(steepness), " is no steepness. Give one above 0.2, and at most 1.");
        }
        return new LifeHistory(Map.copyOf(values), steepness);
    }

    private record LifeHistory(Map<String, Double> values, double h) implements Biology {
        static double required(Map<String, Double> values, String name) {
            Double value = values.get(name);
            if (value == null) {
                throw InputException.of(
                        "An age-structured stock needs its life history, and " + name + " is lacking. Give it with ",
                        Setting.FIX.about(name),
                        ". The whole is M, h, Linf, k, mat50, mat95, sel50 and sel95.");
            }
            return value;
        }

        private double get(String name) {
            return required(values, name);
        }

        @Override
        public double mortality() {
            return get("M");
        }

        @Override
        public double length(double age) {
            if (age <= get("t0")) {
                throw InputException.of(
                        "Fish of age " + Numbers.exact(age) + " have no length when ",
                        Setting.FIX.about("t0").to(get("t0")),
                        ". Lower it, or raise the first age.");
            }
            return -get("Linf") * Math.expm1(-get("k") * (age - get("t0")));
        }

        @Override
        public double weight(double age) {
            return get("alpha") * Math.pow(length(age), get("beta"));
        }

        @Override
        public double maturity(double age) {
            return ogive("mat", age);
        }

        @Override
        public double selectivity(double age) {
            return ogive("sel", age);
        }

        private double ogive(String kind, double age) {
            double half = ageOf(kind + "50");
            double most = ageOf(kind + "95");
            if (most <= half) {
                throw InputException.of(Setting.FIX.about(kind + "95"), " must be above " + kind + "50. Correct one.");
            }
            return new Ogive(half, most).at(age);
        }

        /** a = t0 - ln(1 - L / Linf) / k, for a point that is given as a length. */
        private double ageOf(String name) {
            Double length = values.get("L" + name);
            if (length == null) {
                return get(name);
            }
            if (values.containsKey(name) || length >= get("Linf")) {
                throw InputException.of(
                        Setting.FIX.about("L" + name),
                        " must be below Linf, and takes the place of " + name + ". Correct it, or remove one.");
            }
            return get("t0") - Math.log1p(-length / get("Linf")) / get("k");
        }

        @Override
        public double recruitment(double x) {
            return x > 0 ? 4 * h * x / (1 - h + (5 * h - 1) * x) : 0;
        }

        @Override
        public double equilibriumRecruitment(double p) {
            return Math.max(0, (4 * h * p - (1 - h)) / ((5 * h - 1) * p));
        }
    }
}
