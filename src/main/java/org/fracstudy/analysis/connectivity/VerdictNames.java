package org.fracstudy.analysis.connectivity;

import org.fracstudy.method.connectivity.Connectivity.Case;

/** The four cases, as results.csv and a report name them. */
final class VerdictNames {
    private VerdictNames() {}

    static boolean cointegrated(Case verdict) {
        return verdict == Case.COINTEGRATED || verdict == Case.BOTH;
    }

    static boolean connected(Case verdict) {
        return verdict == Case.CONNECTED || verdict == Case.BOTH;
    }

    static String share(Case verdict) {
        return switch (verdict) {
            case NEITHER -> "share.neither";
            case CONNECTED -> "share.connected";
            case COINTEGRATED -> "share.cointegrated";
            case BOTH -> "share.both";
        };
    }

    /** For a column or an axis. */
    static String label(Case verdict) {
        return switch (verdict) {
            case NEITHER -> "Neither";
            case CONNECTED -> "Connected";
            case COINTEGRATED -> "Cointegrated";
            case BOTH -> "Both";
        };
    }

    static String words(Case verdict) {
        return switch (verdict) {
            case NEITHER -> "neither connected nor cointegrated";
            case CONNECTED -> "connected but not cointegrated";
            case COINTEGRATED -> "cointegrated but not connected";
            case BOTH -> "cointegrated and connected";
        };
    }
}
