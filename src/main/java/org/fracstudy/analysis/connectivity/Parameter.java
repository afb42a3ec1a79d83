package org.fracstudy.analysis.connectivity;

import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.method.connectivity.BivariateFit;
import org.fracstudy.method.connectivity.BivariateFit.Estimate;

/** The parameters of a fit, with their names in results.csv and their symbols. */
enum Parameter {
    BETA("beta", "$\\beta$"),
    D1("d1", "$d_1$"),
    D2("d2", "$d_2$"),
    GAP("gap", "$d_2 - d_1$"),
    PHASE("phase", "$\\phi$"),
    RHO2("rho2", "$\\rho^2$"),
    OMEGA11("omega11", "$\\omega_{11}$"),
    OMEGA22("omega22", "$\\omega_{22}$"),
    OMEGA12("omega12", "$\\omega_{12}$"),
    R1("r1", "$r_1$"),
    R2("r2", "$r_2$");

    final String key;
    final String symbol;

    Parameter(String key, String symbol) {
        this.key = key;
        this.symbol = symbol;
    }

    Estimate of(BivariateFit fit) {
        return switch (this) {
            case BETA -> fit.beta();
            case D1 -> fit.d1();
            case D2 -> fit.d2();
            case GAP -> fit.gap();
            case PHASE -> fit.phase();
            case RHO2 -> fit.coherence();
            case OMEGA11 -> fit.omega11();
            case OMEGA22 -> fit.omega22();
            case OMEGA12 -> fit.omega12();
            case R1 -> fit.r1();
            case R2 -> fit.r2();
        };
    }

    /** Records the estimate, and its standard error where one applies. */
    void put(Cell cell, BivariateFit fit) {
        cell.put(key, of(fit).value());
        if (!fit.atBound()) {
            cell.put(key + ".se", of(fit).standardError());
        }
    }

    /** Records the calibrated twin of the standard error, if there are both. */
    void putCalibrated(Cell cell, BivariateFit calibrated) {
        if (cell.has(key + ".se") && !Double.isNaN(of(calibrated).standardError())) {
            cell.put(key + ".se" + Cell.CALIBRATED, of(calibrated).standardError());
        }
    }

    /** The estimate for a table. A standard error that calibration found no way to correct is left out. */
    TableEntry entry(Cell cell) {
        boolean withheld = cell.has("d1.se" + Cell.CALIBRATED) && !cell.has(key + ".se" + Cell.CALIBRATED);
        return withheld ? Entries.value(cell, key, TableEntry.Style.ESTIMATE) : Entries.estimate(cell, key);
    }
}
