package org.graunt.plugin.formats.office;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Cause;

/** GENESIS names its causes without codes, and mixes parents with their parts. These are the ICD-10 codes of the names. */
final class DestatisCauses {
    private static final String LIST = """
            A00-B99 Bestimmte infektiöse und parasitäre Krankheiten
            A15-A19,B90 Tuberkulose einschließlich ihrer Folgezustände
            A39 Meningokokkeninfektion
            B15-B19 Virushepatitis
            B20-B24 HIV-Krankheit
            C00-D48 Neubildungen
            C00-C97 Bösartige Neubildungen (BN)
            C00-C14 BN der Lippe, der Mundhöhle und des Pharynx
            C15 BN des Ösophagus
            C16 BN des Magens
            C18 BN des Dickdarms
            C19-C21 BN des Rektums, des Anus und am Rektosigmoid
            C22-C25 BN der Leber, der Gallenwege und des Pankreas
            C22 BN der Leber und der intrahepatischen Gallengänge
            C25 BN des Pankreas
            C32-C34 BN d. Larynx, d. Trachea, d. Bronchien u. d. Lunge
            C34 BN der Bronchien und der Lunge
            C43-C44 Melanom und sonstige bösartige Neubild. der Haut
            C43 Bösartiges Melanom der Haut
            C50 BN der Brustdrüse
            C51-C68 BN der Genital- und Harnorgane
            C53 BN der Cervix uteri
            C54-C55 BN des Corpus uteri u. Uterus, Teil n.n. bezeichn.
            C56 BN des Ovars
            C61 BN der Prostata
            C64 BN der Niere, ausgenommen Nierenbecken
            C67 BN der Harnblase
            C81-C96 BN d. lymphat., blutbild. u. verwandten Gewebes
            C91-C95 Leukämie
            D10-D36 Gutartige Neubildungen
            D50-D89 Krankheiten des Blutes u. der blutbildenden Organe
            E00-E90 Endokrine, Ernährungs- u. Stoffwechselkrankheiten
            E10-E14 Diabetes mellitus
            F00-F99 Psychische und Verhaltensstörungen
            F10 Psychische und Verhaltensstörungen durch Alkohol
            F11-F16,F18-F19 Psych. u. Verhaltensstörungen d.a.psychotr. Subst.
            G00-H95 Krankheiten d. Nervensystems u. d. Sinnesorgane
            G00-G03 Meningitis
            I00-I99 Krankheiten des Kreislaufsystems
            I10-I15 Hypertonie (Hochdruckkrankheit)
            I20-I25 Ischämische Herzkrankheiten
            I21-I22 Akuter oder rezidivierender Myokardinfarkt
            I30-I33,I39-I52 Sonstige Formen der Herzkrankheit
            I34-I38 Sonstige Krankheiten des Endokards
            I60-I69 Zerebrovaskuläre Krankheiten
            I64 Schlaganfall, nicht als Blutung oder Infarkt bez.
            I70-I79 Krankheiten der Arterien, Arteriolen und Kapillare
            J00-J99 Krankheiten des Atmungssystems
            J09-J11 Grippe
            J12-J18 Pneumonie
            J40-J47 Chronische Krankheiten der unteren Atemwege
            J45-J46 Asthma
            K00-K93 Krankheiten des Verdauungssystems
            K25-K28 Ulcus ventriculi, duodeni, pepticum, pept. jejuni
            K70-K77 Krankheiten der Leber
            K70,K73-K74 Alkoh.Leberkh.,Chron.Hepatitis,Leberfibr.u.-zirr.
            L00-L99 Krankheiten der Haut und der Unterhaut
            M00-M99 Krankh. des Muskel-Skelett-Systems u. Bindegewebes
            M05-M06,M15-M19 Chronische Polyarthritis und Arthrose
            N00-N99 Krankheiten des Urogenitalsystems
            N00-N29 Krankheiten der Niere
            O00-O99 Schwangerschaft, Geburt und Wochenbett
            P00-P96 Best.Zustände mit Ursprung in der Perinatalperiode
            Q00-Q99 Angeb. Fehlbildungen,Deformitäten,Chromosomenanom.
            Q00-Q07 Angeborene Fehlbildungen des Nervensystems
            Q20-Q28 Angeborene Fehlbildungen des Kreislaufsystems
            R00-R99 Symptome und abnorme klinische und Laborbefunde
            R95 Plötzlicher Kindstod
            R96-R99 Sonst. ungenau bezeichnete u. unbek. Todesursachen
            U07.1 COVID-19, Virus nachgewiesen
            U07.2 COVID-19, Virus nicht nachgewiesen
            V01-Y98 Äußere Ursachen von Morbidität und Mortalität
            V01-X59,Y85-Y86 Unfälle einschließlich Spätfolgen
            V01-X59,Y40-Y86,Y88 Unfälle u. med. Komplikationen einschl. Spätfolgen
            V01-V99 Transportmittelunfälle
            W00-W19 Stürze
            W65-W74 Ertrinken und Untergehen
            X00-X09 Exposition gegenüber Rauch, Feuer und Flammen
            X40-X49 Akzid. Vergiftung: schädl. Substanzen (inkl. Exp.)
            X60-X84 Vorsätzliche Selbstbeschädigung
            X85-Y09 Tätlicher Angriff
            Y10-Y34 Ereignis, dessen nähere Umstände unbestimmt sind
            """;

    private static final Map<String, Cause> BY_KEY = LIST.lines()
            .map(line -> line.split(" ", 2))
            .collect(Collectors.toMap(
                    item -> Office.key(item[1]),
                    item -> new Cause(item[1].toLowerCase(Locale.ROOT) + " (" + item[0] + ")", 10, item[0], "")));

    private DestatisCauses() {}

    static boolean knows(String label) {
        return BY_KEY.containsKey(Office.key(label));
    }

    static Cause of(String label) {
        Cause cause = BY_KEY.get(Office.key(label));
        if (cause == null) {
            throw new InputException(
                    "the cause " + Office.quoted(label) + " is not in the list of Destatis's causes, so"
                            + " what it is part of is not known; download the table in German, or without this cause");
        }
        return cause;
    }
}
