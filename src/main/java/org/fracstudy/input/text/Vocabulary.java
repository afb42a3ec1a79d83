package org.fracstudy.input.text;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What headers and months are called. Words are as {@link CellText#fold} leaves them, the most telling first. */
public final class Vocabulary {
    /** The meaning of a header. A lower rank wins where two columns claim one role, as Close does over Last. */
    record Term(Role role, int rank) {}

    private static final Map<String, Term> TERMS = new HashMap<>();
    private static final Map<String, Integer> MONTHS = new HashMap<>();

    static {
        define(
                Role.DATE,
                "date tradedate tradingdate tradingday datetime timestamp observationdate timeperiod exchangedate"
                        + " dates datadate dlycaldt caldt dtyyyymmdd yyyymmdd yyyymm datum handelstag fecha data "
                        + "dia seance"
                        + " datapregao obchodniden tarih dato 日期 交易日期 交易日 日付 日付け テータ日付 年月日 年月 取引日 日時 дата"
                        + " opentime gmttime localtime period periode periodo zeitraum okres obdobi dt unix "
                        + "unixtime epoch");
        define(Role.TIME, "time zeit uhrzeit heure hora ora czas godzina cas 时间 時間 交易时间 時刻 время");
        define(Role.YEAR, "year yr yyyy fiscalyear financialyear fyear fy jahr annee ano anno rok 年 年份 年度");
        define(Role.MONTH, "month months monat mois mes mese miesiac mesic 月 月份");
        define(Role.QUARTER, "quarter qtr quartal trimestre kwartal ctvrtleti 季度 四半期");
        define(Role.WEEK, "week wk isoweek epiweek yearweek weeknumber woche semaine semana settimana tydzien tyden");
        define(Role.DAY, "day tag jour giorno dzien den 日");
        define(
                Role.TICKER,
                "permno ticker symbol tickersymbol tic stockname ric tscode code stockcode isin instrument"
                        + " security stock simbolo symbole kurzel wkn 股票代码 证券代码 代码 銘柄コート コート name nazwa nom nombre"
                        + " nome nazev 名称 銘柄 銘柄名 company asset pair currencypair index indexname series id");
        define(
                Role.OPEN,
                "open opening openprc dlyopen prcod eroffnung eroffn eroeffnung erster erstes eroffnungs ouverture ouv"
                        + " premier apertura abertura otwarcie otwarcia otevreni oteviraci otevrit 开盘 开盘价 開盤 開盤價"
                        + " 今开 始値 寄付 открытие откр acilis first o");
        define(
                Role.HIGH,
                "high highest askhi dlyhigh prchd hoch hochst hoechst tageshoch plushaut haut maximo maxima"
                        + " massimo najwyzszy najwyzsza maksymalny maksimum maks nejvyssi maximalni maximum max 最高 最高价"
                        + " 最高價 高値 高 макс максимум yuksek hoog alto hi h");
        define(
                Role.LOW,
                "low lowest bidlo dlylow prcld tief tiefst tagestief plusbas bas minimo minima najnizszy"
                        + " najnizsza minimalny nejnizsi minimalni minimum min 最低 最低价 最低價 安値 低 мин минимум dusuk"
                        + " laag bajo lo l");
        define(
                Role.CLOSE,
                "close closing closelast dlyclose prccd schluss cloture clot fermeture cierre fechamento fecho"
                        + " chiusura zamkniecie zamkniecia zavreni zaviraci zaverecny zaverecna zaver uzavreni 收盘 收盘价"
                        + " 收盤 收盤價 收市 終値 закрытие kapanis slot last zuletzt letzter dernier ultimo ultima ostatnio"
                        + " ostatni posledni naposledy prc dlyprc trdprc1 price kurs cours precio preco prezzo "
                        + "cena kurz"
                        + " цена simdi c");
        define(
                Role.ADJUSTED,
                "adjclose adjustedclose adjusted closeadj closeadjusted adjclosing bereinigterschluss"
                        + " adjschluss clotureajustee cierreajustado cierreajus fechamentoajustado chiusuraaggiustata"
                        + " chiusuraagg 調整後終値 終値調整値 复权收盘价 后复权收盘价");
        define(
                Role.VOLUME,
                "volume vol totalvolume dlyvol cshtrd volumen volumi wolumen wol acvoluns objem stuck stucke"
                        + " numberofshares sharestraded 成交量 交易量 出来高 売買高 объем hacim tickvol v");
        String[] months = {
            "january januar janner janvier enero janeiro gennaio styczen stycznia leden ledna januari",
            "february februar fevrier febrero fevereiro febbraio luty lutego unor unora februari",
            "march marz maerz mrz mars marzo marco marzec marca brezen brezna maart mrt",
            "april avril abril aprile kwiecien kwietnia duben dubna",
            "may mai mayo maio maggio maj maja kveten kvetna mei",
            "june juni juin junio junho giugno czerwiec czerwca cerven cervna cvn",
            "july juli juillet julio julho luglio lipiec lipca cervenec cervence cvc",
            "august aout agosto sierpien sierpnia srpen srpna augustus",
            "september septembre septiembre setiembre setembro settembre wrzesien wrzesnia zari",
            "october oktober octobre octubre outubro ottobre pazdziernik pazdziernika rijen rijna",
            "november novembre noviembre novembro listopad listopada listopadu",
            "december dezember decembre diciembre dezembro dicembre grudzien grudnia prosinec prosince"
        };
        for (int month = 1; month <= 12; month++) {
            for (String name : months[month - 1].split(" ", -1)) {
                for (int length = 3; length <= name.length(); length++) {
                    // An abbreviation of two months, like "jui", is of neither.
                    Integer other = MONTHS.put(name.substring(0, length), month);
                    if (other != null && other != month) {
                        MONTHS.put(name.substring(0, length), 0);
                    }
                }
            }
        }
        MONTHS.put("cerven", 6);
    }

    private Vocabulary() {}

    private static void define(Role role, String words) {
        int rank = 0;
        for (String word : words.split(" ", -1)) {
            TERMS.putIfAbsent(word, new Term(role, rank++));
        }
    }

    public static @Nullable Term term(String folded) {
        return TERMS.get(folded);
    }

    /** The month from 1 to 12, or 0. */
    public static int month(String folded) {
        return MONTHS.getOrDefault(folded, 0);
    }
}
