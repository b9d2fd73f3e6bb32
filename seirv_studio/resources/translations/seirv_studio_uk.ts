<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
  <context>
    <name>SEIR-V Studio</name>
    <message>
      <location filename="../../analysis/batch.py" />
      <source>The number of results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/batch.py" />
      <source>The number of runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/batch.py" />
      <source>Unknown indicator “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/batch.py" />
      <source>There is no series “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/batch.py" />
      <source>Every list of values must have the same length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/batch.py" />
      <source>The values of {name} must be a list of finite numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/costs.py" />
      <source>The cost of a dose</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/costs.py" />
      <source>The cost of a case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/costs.py" />
      <source>The cost of a bed-day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/costs.py" />
      <source>The cost of a death</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/costs.py" />
      <source>No costs are set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/costs.py" />
      <source>Cases have a price, but this model does not count them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/costs.py" />
      <source>Bed-days have a price, but this model does not count them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/costs.py" />
      <source>Deaths have a price, but this model does not count them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/curve_indicators.py" />
      <source>This model has no infectious compartment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/curve_indicators.py" />
      <source>This model does not count people in hospital.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/curve_indicators.py" />
      <source>The infected do not fall below one person in this run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/curve_indicators.py" />
      <source>This model has no infection flow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/curve_indicators.py" />
      <source>This model has no vaccination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/curve_indicators.py" />
      <source>This model does not count deaths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/curve_indicators.py" />
      <source>This model has no hospital capacity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/draws.py" />
      <source>Most of the draws cannot be solved. Narrow the uncertain ranges, so that shares still add up and people fit in the population.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/endemic.py" />
      <source>There are no waves near the endemic level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/endemic.py" />
      <source>Long-run R is not above 1, so there is no endemic level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/endemic.py" />
      <source>The waves do not die down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/endemic.py" />
      <source>With the infection, the population never settles at a steady size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/endemic.py" />
      <source>The infection dies out in the long run, so it has no endemic level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/endemic.py" />
      <source>The endemic level could not be found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/ensemble.py" />
      <source>The infection is not eliminated in at least half of the runs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/ensemble.py" />
      <source>Nobody is infected in this scenario.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/assessment.py" />
      <source>The data cannot tell {first} and {second} apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/assessment.py" />
      <source>Try shorter steps, or another model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/assessment.py" />
      <source>For several waves, give the transmission rate a new value every two or three weeks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/assessment.py" />
      <source>{name} sits on its bound, {value}. Widen the bound, or doubt the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/assessment.py" />
      <source>The data says almost nothing about {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/assessment.py" />
      <source>The curve follows “{name}” poorly, so do not trust the estimates or their intervals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/assessment.py" />
      <source>Reports of “{name}” are missing, so its running total may be too low. Match it to a daily series of the model instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/fitting.py" />
      <source>The model cannot be solved anywhere within these bounds. Narrow the bounds, or check the initial state.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>Reported share of {series}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>The number of days to fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>Match at least one observed series to a series of the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>The data has no series “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>The first day must be a date where the data has dates, and a day number where it has not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>The period to fit does not overlap the data, which runs from {first} to {last}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>The number of unknowns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>The model has no series “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>Unknown parameter or initial value “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>Only a parameter can change in steps, and {name} is not one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>Fitted {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>Choose at least one value to fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>There are fewer points ({points}) than unknowns ({unknowns}). Fit more days or fewer values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>The model has no series “{label}” ({name}). Choose another model, or another series.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>The period to fit does not overlap the reports of “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>“{name}” is zero throughout the period to fit, so there is nothing to fit to.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/problem.py" />
      <source>{name} from {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/setup.py" />
      <source>Squares</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/setup.py" />
      <source>Poisson</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/setup.py" />
      <source>Negative binomial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/setup.py" />
      <source>Particle swarm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/setup.py" />
      <source>Differential evolution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/setup.py" />
      <source>The reported share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/setup.py" />
      <source>“{name}” is matched twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/setup.py" />
      <source>{name} is listed twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/setup.py" />
      <source>The number of days to hold out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/fit/setup.py" />
      <source>The days between the values of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/forecast/history.py" />
      <source>This series counts people at a moment. Only new events, such as cases, can be forecast.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/forecast/history.py" />
      <source>A forecast needs at least one report a week.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/forecast/rolling.py" />
      <source>There is no series “{name}” to forecast.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/forecast/rolling.py" />
      <source>The series is too short: a forecast needs new counts for at least {needed} days, and it has {found}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/forecast/settings.py" />
      <source>Damped growth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/forecast/settings.py" />
      <source>Holt-Winters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/forecast/settings.py" />
      <source>Repeat last week</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/forecast/settings.py" />
      <source>The number of days to forecast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/forecast/settings.py" />
      <source>There is no forecasting method “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Basic R0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>How many people one case infects when nobody is immune, with no vaccination or interventions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Long-run R</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>How many people one case infects once vaccination has built up all the immunity it can. Below 1, vaccination keeps the infection out. A first wave can still come before that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Critical rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The vaccination rate at which long-run R is 1. Faster vaccination ends transmission.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Peak infectious</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The most people who are infectious on one day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Peak day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The day on which the most people are infectious.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Total infections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Infections over the whole run. A person can count more than once; those infected at the start do not count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Infections averted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>How many fewer infections there are than in the baseline. A negative number means more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Total doses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Vaccinations over the whole run, repeat ones included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Doses per infection averted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The doses given beyond the baseline's, divided by the infections averted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Deaths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Deaths from the disease over the whole run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Deaths averted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>How many fewer deaths there are than in the baseline. A negative number means more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Peak beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The most people who are in hospital on one day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Days over capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The number of days on which more people are in hospital than there are beds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Dies out early</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The share of the random runs in which the outbreak ends by chance before it has grown large.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Gone by the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The share of the random runs in which nobody is infected on the last day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Total cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The doses, infections, bed-days and deaths of the whole run, at the project's prices.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Cost per infection averted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The total cost beyond the baseline's, divided by the infections averted. A negative number is a saving.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Herd-immunity threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The share of people who must be immune for one case to infect fewer than one: 1 - 1/R0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Doubling time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The days in which the infected double, under the conditions of day 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Halving time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The days in which the infected halve, under the conditions of day 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Endemic level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The people who are infectious once new infections and recoveries are in balance, under the conditions of the last day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Endemic level is stable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Whether the infection returns to its endemic level after a small disturbance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Wave period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The days from one wave to the next near the endemic level. Large waves are further apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Waves halve in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The days in which waves near the endemic level lose half their height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Critical supply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The doses a day at which long-run R is 1. A larger supply keeps the infection out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Bed-days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The days spent in hospital, by everyone together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>Elimination day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/indicators.py" />
      <source>The first day on which fewer than one person is infected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>No vaccination rate is enough to bring long-run R below 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>No supply of doses is enough to bring long-run R below 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>This model has no infection that passes from one person to the next.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>This model has no vaccination rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>Without the infection, the population never settles at a steady size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>The vaccination rate differs between the age groups.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>The infection neither grows nor shrinks on day 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>The model's own rates keep changing, so they never settle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>The infected never leave one of their stages, so there is no reproduction number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>This model has no supply of doses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>No immunity is needed: R0 is not above 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>No vaccination is needed: long-run R is not above 1 without it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>With this supply of doses, no pace is enough to bring long-run R below 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>The critical vaccination rate could not be found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>{intervention} keeps changing the conditions, so they never settle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>The infection grows on day 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/long_run.py" />
      <source>The infection shrinks on day 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/outcome.py" />
      <source>Only a random solver gives chances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/plan.py" />
      <source>The number of varied values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/plan.py" />
      <source>The goal “{name}” is neither an indicator nor something that may change.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/plan.py" />
      <source>No plan in these ranges can be solved. Narrow the ranges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/plan.py" />
      <source>“{name}” does not apply to this scenario, so it cannot be a goal or a limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/sensitivity.py" />
      <source>{name} is varied twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/sensitivity.py" />
      <source>The number of samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/sensitivity.py" />
      <source>Tick at least one value to vary.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/sensitivity.py" />
      <source>“{name}” has no value in most of the runs. Choose another indicator, or narrow the ranges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/sensitivity.py" />
      <source>“{name}” does not depend on any of these values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>Infectious</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>All infected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>In hospital</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>Dead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>New infections a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>Infections so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>Doses a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>Doses so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>Hospital admissions a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>Hospital admissions so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>Deaths a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>Deaths so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/series.py" />
      <source>Reproduction number Rt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>Recoveries are not reported reliably, so the cases of the last {days} days count as ill and the rest as recovered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>Of {population} people, {ill} are ill, {recovered} recovered, {dead} dead and {rest} not yet infected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>Every infection is taken to have been reported, and nobody to be vaccinated yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>The ill are as reported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>{region} has no report of cases, or of people who are ill, on that day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>The ill are the cases less the recovered and the dead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>The recovered are the cases less the ill and the dead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>The population of {region} is not known. Type it in, or add a table of populations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>The scenario's model needs a susceptible and an infectious compartment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>Deaths are not reported, and are taken as none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>The reports do not fit in a population of {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>All the ill start as infectious and nobody as exposed, so the first days are too low.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>Of the ill, {count} are in hospital.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>All the recovered are taken to be still immune.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>This model has no immunity, so the recovered are susceptible.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/starting_state.py" />
      <source>This model does not count deaths, so the dead are left out of the population.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/sweep.py" />
      <source>The number of points of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/sweep.py" />
      <source>The number of points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/sweep.py" />
      <source>The range of {name} must go from a lower value to a higher one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/sweep.py" />
      <source>The range of {name} cannot be endless.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/variables.py" />
      <source>{intervention}: amount</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/variables.py" />
      <source>{intervention}: start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/variables.py" />
      <source>day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/variables.py" />
      <source>{intervention}: length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/variables.py" />
      <source>days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/variables.py" />
      <source>{compartment} on day 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/variables.py" />
      <source>Population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../analysis/variables.py" />
      <source>people</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../api.py" />
      <source>Ask for at least one indicator or series.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../api.py" />
      <source>The picture's width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../api.py" />
      <source>The picture's height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../api.py" />
      <source>The series “{name}” has no value in this run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/convert.py" />
      <source>Wrote {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/convert.py" />
      <source>SBML (.xml, .sbml) or a .seirv file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/convert.py" />
      <source>the file to write, of the other kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/convert.py" />
      <source>the scenario to export (default: the first)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/convert.py" />
      <source>--scenario is for converting a project to SBML.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/convert.py" />
      <source>The name {path} must end in one of: {endings}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data.py" />
      <source>{series}: totals from {first} to {last}, ending at {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data.py" />
      <source>{series}: new counts from {first} to {last}, adding up to {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data.py" />
      <source>{series}: levels from {first} to {last}, ending at {value}.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../cli/data.py" />
      <source>{n} regions. Choose one with --region.</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../cli/data.py" />
      <source>CSV, TSV, XLSX, JSON or a web address</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data.py" />
      <source>a region's name or code</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data.py" />
      <source>print one JSON document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data.py" />
      <source>Population: {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data.py" />
      <source>Series: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>what a column is; can be given more than once. Roles: {roles}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>reading the data (each is recognised unless given)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>such as utf-8, utf-16, cp1251 or cp1252</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>between cells; write tab for a tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>the decimal mark: a point or a comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>the sheet of a workbook</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>the row of the headings, or 0 for none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>whether the day or the month comes first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>what the cells of a wide table are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>the date of day 0, for day numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>the region, where the file names none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>the region's population, or a table of populations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>Use {flag}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>The headings are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>There is no column “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>A column cannot be “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/data_input.py" />
      <source>Write it as {form}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>Fit of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>the files with the observations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>the region to fit, where there are several</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>such as cases=cumulative_infections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>such as beta,gamma,initial.I,reporting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>instead of the usual range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>a new value every so many days, or at dates joined by commas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>day 0 (default: the data's first date)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>the days to fit (default: all that are not held out)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>the days after them to test on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>also fit and rank these models, such as sir,seir</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>write a project whose first scenario is the fitted one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>print JSON instead of text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/fit.py" />
      <source>{flag} needs two parts joined by “=”, but is “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/forecast.py" />
      <source>a file or web address with case data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/forecast.py" />
      <source>the region to forecast (default: all that are no part of another)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/forecast.py" />
      <source>use nothing after this date or day number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/forecast.py" />
      <source>how far ahead, from 1 to 28 (default: 14)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/forecast.py" />
      <source>how to forecast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/forecast.py" />
      <source>what to forecast, such as deaths (default: cases)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/forecast.py" />
      <source>There is no series to forecast in this data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/forecast.py" />
      <source>A picture shows one region. Choose it with --region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/forecast.py" />
      <source>None of the regions can be forecast.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/forecast.py" />
      <source>Add --region for a region's days, interval and back-test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/forecast.py" />
      <source>The data has no dates, so give a day number instead of “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>Run every scenario of a project and print the comparison.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>Write a starter project from an example or a built-in model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>Compute indicators over a grid of values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>Find the values that an indicator depends on most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>Find the plan that best meets a goal within limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>Say what was read from files of case data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>Forecast the next days of case data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>Fit a scenario to observed series.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>Convert an SBML model to a project, or a scenario to SBML.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>List the built-in models.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>There is no command or project “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>the language of messages and exports</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>Compare vaccination strategies. Without a command, the window opens.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>See “{command} --help”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>Stopped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>There is not enough memory. Use fewer scenarios or days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/main.py" />
      <source>commands:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/models.py" />
      <source>Compartments: {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/models.py" />
      <source>Parameters: {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/models.py" />
      <source>Suits: {diseases}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/new.py" />
      <source>an example ({examples}) or the id of a model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/new.py" />
      <source>the project file to write</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/new.py" />
      <source>replace the file if it exists</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/new.py" />
      <source>{path} exists already. Add --force to replace it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/optimise.py" />
      <source>a ready-made question (default: the saved study, or else slowest)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/optimise.py" />
      <source>what may change, such as nu=0:0.03 or campaign.start=0:200</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/optimise.py" />
      <source>the order of the age groups may change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/optimise.py" />
      <source>such as total_doses=500000 or r_control=1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/optimise.py" />
      <source>write the project with the plan as a scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/optimise.py" />
      <source>the goal: an indicator, or something that may change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/run.py" />
      <source>a .seirv file; without one, the example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/run.py" />
      <source>write numbers (.xlsx, .zip, .csv), a report (.pdf, .html) or the plot (.png, .svg, plot.pdf); can be given more than once</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/run.py" />
      <source>the size of pictures in pixels (default: %(default)s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/run.py" />
      <source>in CSV, every random run instead of the median</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/run.py" />
      <source>in CSV, each age group instead of the totals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/run.py" />
      <source>--size must be written like 2400x1500, but is “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/sensitivity.py" />
      <source>a value and its range (default: the saved study's, or a fifth either way)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/sensitivity.py" />
      <source>which chart a picture shows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/studies.py" />
      <source>write .csv, .xlsx, .png, .svg or .pdf; can be given more than once</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/studies.py" />
      <source>a .seirv file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/studies.py" />
      <source>the scenario to start from (default: the first)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/sweep.py" />
      <source>a value to vary, such as nu=0:0.02:50 or initial.I=1:100:10</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/sweep.py" />
      <source>an indicator to compute (default: all)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/terminal.py" />
      <source>The output cannot be written: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/window.py" />
      <source>a .seirv file to open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../cli/window.py" />
      <source>There is no display, so the window cannot open. Printing the comparison instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/errors.py" />
      <source>The choices are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/errors.py" />
      <source>Did you mean “{name}”?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/errors.py" />
      <source>There are none to choose from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>JSON does not allow {text} there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>It ends too early.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>Remove the comma before the closing bracket.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>Use straight double quotes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>Comments are not allowed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>The file is larger than the limit of {size} MB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>The file is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>The file is damaged at line {line}, column {column}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>The key “{name}” is given twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>There is no such file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>The file cannot be read: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>Line {line} is not UTF-8 text. If this is a text file, save it again as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>The file is nested too deeply or holds an endless number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>it is read-only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/files.py" />
      <source>{path} cannot be written: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/language.py" />
      <source>{first} and {last}</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../common/language.py" />
      <source>{n} others</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../common/numbers.py" />
      <source>“{text}” is not a number. Try “0.5”, “0,5”, “1/14” or “1e-3”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/numbers.py" />
      <source>“{text}” is not a date. Write it as year-month-day: 2026-01-31.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/numbers.py" />
      <source>“{text}” divides by zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/numbers.py" />
      <source>“{text}” is too large a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/numbers.py" />
      <source>“{text}” could mean {whole} or {fraction}. Type the one you mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/numbers.py" />
      <source>{name} must be from {low} to {high}, but is {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/numbers.py" />
      <source>The bounds of {name} are crossed: the lower one must be below the upper one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/qt_libraries.py" />
      <source>This system lacks libraries that Qt needs. Install these: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/qt_libraries.py" />
      <source>This system lacks libraries that Qt needs. Install them as root with: {command}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>Expected {wanted}, but found {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>true or false</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>a finite number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>a whole number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>keys and values in curly brackets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>Unknown key “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>“{name}” is not one of the choices.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>a list in square brackets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>The key “{name}” is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../common/records.py" />
      <source>This list must have {count} items.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/age_tables.py" />
      <source>The table has no rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/age_tables.py" />
      <source>An age pyramid has one column of people, or two, such as women and men.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/age_tables.py" />
      <source>Row {row}: “{text}” is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/age_tables.py" />
      <source>The contact matrix must be square. It has {count} rows, but row {row} has {found} numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>day {number}</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../data/assembly.py" />
      <source>{items} and {n} more</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>This is a total. It is not added to the other regions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>Unnamed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>{amount} on {date}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>The file's own total (“{name}”) is used, and not added to its parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>This is the sum of: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>{region} (main part)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>Duplicates with different numbers: {dates}. The last one is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>Duplicates with the same numbers: {dates}. Each is counted once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>Gaps: {dates}. They stay empty, and add nothing to the total.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>Gaps: {dates}. They stay empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>The total falls by {amounts}. The numbers are kept as reported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>The count is below zero by {amounts}. The numbers are kept as reported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/assembly.py" />
      <source>From {date} on it is 0, so reporting probably ended.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/cases.py" />
      <source>Cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/cases.py" />
      <source>Recovered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/cases.py" />
      <source>Currently ill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/cases.py" />
      <source>Doses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/cases.py" />
      <source>The period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/cases.py" />
      <source>The days of a series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/cases.py" />
      <source>A series needs one value for each of its days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/cases.py" />
      <source>The days of a series must rise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/cases.py" />
      <source>The year of the start date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/cases.py" />
      <source>The population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/columns.py" />
      <source>Row {number} has more cells than there are headings: {cells}. Check the separator and the quotes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/counting.py" />
      <source>“{one}” and “{other}” cannot both be “{role}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/counting.py" />
      <source>Values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/counting.py" />
      <source>“{heading}” is read as “{role}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/counting.py" />
      <source>The numbers are read as “{role}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/dates.py" />
      <source>“{one}” has the day first, but “{other}” the month. Correct the file, or choose the order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/dates.py" />
      <source>In dates such as “{text}”, does the day or the month come first?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/dates.py" />
      <source>The column of dates must hold dates, weeks or day numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/geo_layout.py" />
      <source>It has no coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/geo_matching.py" />
      <source>The file has no area “{area}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/geo_matching.py" />
      <source>You left it off the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/geo_matching.py" />
      <source>No area has its name or code.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/geo_matching.py" />
      <source>Several areas fit: {areas}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/geo_matching.py" />
      <source>Another region fits “{area}” too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/geojson.py" />
      <source>This is not GeoJSON: it has no list of features.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/geojson.py" />
      <source>This is TopoJSON. Convert it to GeoJSON first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/geojson.py" />
      <source>The coordinates are not longitude and latitude in degrees. Save the file again in WGS 84 (EPSG:4326).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/geojson.py" />
      <source>The file has no polygons. Points and lines cannot serve as boundaries.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/geojson.py" />
      <source>Feature {number} is damaged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/merging.py" />
      <source>{new} replaces {old}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/merging.py" />
      <source>Its counts include its listed parts. Check that its population does too.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../data/merging.py" />
      <source>No population was found for {n} regions: {names}.</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../data/merging.py" />
      <source>“{name}” has dates in one file and day numbers in another. Give the date of day 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/merging.py" />
      <source>The files give different populations. The later one is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/merging.py" />
      <source>There are several regions. Choose one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/merging.py" />
      <source>“{name}” could be any of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/merging.py" />
      <source>There is no region “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>A row for each date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Dates across the top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Regions across the top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>A sheet for each region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Populations only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Cases so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>New cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>New deaths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Recovered so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Newly recovered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>New doses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Another series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Not used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Date, week or day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Part of the region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Group, such as age</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Name of the series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Code or other name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>Longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/options.py" />
      <source>The numbers cannot be “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>There is no table with rows of data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>There is no sheet “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>Many rows share a date and a region. A column of regions or groups is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>The headings are read as the names of regions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>These sheets are not read: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>There are no rows under the headings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>Only one column can hold the regions. The other may be a part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>Numbered weeks are ISO weeks, and stand on their Sunday.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>The column of cases is missing: no column holds numbers to read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>No column was recognised as cases, deaths or recovered. Each series goes by its heading.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>The column of populations is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>The column of regions is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>Numbers such as “{text}” are read as {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>These columns are not used: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>None of the headings is a date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>The column of dates is missing. Say which column holds them.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../data/reading.py" />
      <source>“{heading}” has {n} cells that are not numbers (“{text}”…). They count as missing.</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../data/reading.py" />
      <source>The heading “{text}” is not a date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/recognition.py" />
      <source>Column {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/sources.py" />
      <source>Pasted data cannot be read again. Paste it once more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/sources.py" />
      <source>A web address must start with http:// or https://.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/sources.py" />
      <source>The server answered with the error {status}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/sources.py" />
      <source>The download broke off before the end of the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/sources.py" />
      <source>The address cannot be reached: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/sources.py" />
      <source>The server did not answer within {time:g} seconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/tables.py" />
      <source>This is not an XLSX workbook, or it is damaged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/tables.py" />
      <source>This is a web page, not a table. Use the link that downloads the file itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/tables.py" />
      <source>This workbook is in the old format or has a password. Save it as .xlsx or .csv.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/tables.py" />
      <source>This is not a table. CSV, TSV, XLSX and JSON can be read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/tables.py" />
      <source>The separator must be one character, such as a comma.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/tables.py" />
      <source>There is no encoding “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/tables.py" />
      <source>The file is not in the encoding {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/tables.py" />
      <source>A quotation mark before line {line} is never closed.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../data/totals.py" />
      <source>Some parts have no report on {n} dates.</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../data/totals.py" />
      <source>The sum uses each part's last total, or 0 before its first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/totals.py" />
      <source>The sum then holds only the parts that reported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../data/totals.py" />
      <source>The sum is then left out.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../data/totals.py" />
      <source>{n} parts report none.</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../data/tracks.py" />
      <source>“{text}” in “{heading}” is not a date.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../data/tracks.py" />
      <source>{n} rows are left out, because they have no date but, for example, “{text}”.</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../data/tracks.py" />
      <source>Only one column can hold the dates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/adaptive.py" />
      <source>Some rates may be too fast for it: change the solver's method to LSODA or Radau.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/adaptive.py" />
      <source>Try another solver method or a higher tolerance, and look for a rate that jumps or grows without limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/adaptive.py" />
      <source>{method} cannot get past day {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/failures.py" />
      <source>The solver's step of {step} d is too coarse: make the step smaller, or choose an adaptive method such as RK45.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/failures.py" />
      <source>Lower the solver's tolerance, and check that every flow out of {name} stops when it is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/failures.py" />
      <source>The trigger flickers endlessly on day {day}. Put the level that ends it well below the level that starts it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/failures.py" />
      <source>Its rate is not a number on day {day}. Look for a division by zero or a value that is too large in {formula}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/failures.py" />
      <source>The shares do not add up to 1 on day {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/failures.py" />
      <source>It fires endlessly on day {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/failures.py" />
      <source>{name} goes negative on day {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/failures.py" />
      <source>day {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/fixed_step.py" />
      <source>The result is unstable by day {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/stochastic.py" />
      <source>The population is too large to count in whole people. Choose a deterministic solver.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/stochastic.py" />
      <source>The population is too large for exact simulation: about {events} events in each of {runs} runs. Choose tau-leaping (tau_leap) as the solver's method, or fewer runs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/stochastic.py" />
      <source>Its rate is negative on day {day}, which only a deterministic solver can follow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/stochastic.py" />
      <source>A run has too many events on day {day}. Look for a compartment that grows without limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/charts.py" />
      <source>{title} (the first {count} curves)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/comparison_workbook.py" />
      <source>Computed by {program}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/comparison_workbook.py" />
      <source>Charts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/comparison_workbook.py" />
      <source>{series}, total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/comparison_workbook.py" />
      <source>People</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/csv_file.py" />
      <source>No scenario is split by age.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/export.py" />
      <source>Nothing is exported while a scenario fails. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/export.py" />
      <source>Some scenarios have not been computed yet. Export when the run has finished.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/export.py" />
      <source>A CSV file can have every run or every age group, but not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/export.py" />
      <source>There is nothing to export.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/export.py" />
      <source>{path} is a folder. Give the name of a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/export.py" />
      <source>{path} cannot be written: its folder does not exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/export.py" />
      <source>{path} cannot be written: its folder is read-only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/report_html.py" />
      <source>Diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/document.py" />
      <source>“{name}” is defined twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/document.py" />
      <source>algebraic rule {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/document.py" />
      <source>constraint {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/document.py" />
      <source>The file holds no model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/document.py" />
      <source>SEIR-V Studio cannot represent {things}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/document.py" />
      <source>Line {line} is not valid SBML: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/document.py" />
      <source>the fast reaction “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/document.py" />
      <source>the reaction “{name}” without a kinetic law</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/document.py" />
      <source>the delay of event “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/event_reading.py" />
      <source>SEIR-V Studio cannot represent a priority that changes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/event_reading.py" />
      <source>Event “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/event_reading.py" />
      <source>SEIR-V Studio cannot set the concentration of “{name}” and the size of its compartment at once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/exporting.py" />
      <source>A scenario that is split by age cannot be exported as SBML. Untick “Split by age” in a copy of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/guessing.py" />
      <source>Taken as susceptible: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/guessing.py" />
      <source>Taken as infected but not infectious: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/guessing.py" />
      <source>Taken as infectious: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/guessing.py" />
      <source>Taken as in hospital: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/guessing.py" />
      <source>Taken as dead: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/guessing.py" />
      <source>No roles could be guessed. Set them in the Model workspace to get infections and R₀.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/guessing.py" />
      <source>Counted as infections: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/guessing.py" />
      <source>Counted as doses: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/guessing.py" />
      <source>Roles were guessed. Check them in the Model workspace.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/importing.py" />
      <source>The file was changed after its export from SEIR-V Studio, so it was read from its equations. Any interventions are now part of the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/math_reading.py" />
      <source>SEIR-V Studio cannot represent this use of “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/math_reading.py" />
      <source>SEIR-V Studio cannot represent the number {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/math_reading.py" />
      <source>The formula is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/math_reading.py" />
      <source>The model's formulas are too long when their functions are written out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/math_reading.py" />
      <source>The formula is longer than {limit} characters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/math_reading.py" />
      <source>Unknown function “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/math_reading.py" />
      <source>The function “{name}” calls itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/math_reading.py" />
      <source>SEIR-V Studio cannot represent the random draw “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/math_reading.py" />
      <source>The number of values in {name}(…) must be {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/math_reading.py" />
      <source>The formula is nested too deeply.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>Computed once, so they will not follow a change of parameters: the first values of {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>Counted in the population, though perhaps not people: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>Split into a flow for each species, which suits deterministic solvers only: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>The file gives no size for {names}, so 1 was taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>Renamed, as the name is not free here: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>The stoichiometry of “{name}” is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>SEIR-V Studio cannot represent a rate rule for a concentration in a compartment whose size follows an assignment rule.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>“{name}” has no finite value on day 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>The model has no species or rate rules, so there is nothing to run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>The file's unit of time is {days} days. Nothing was converted: each “day” here is one such unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>“{name}” is not a species.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/model_reading.py" />
      <source>“{name}” is constant or set by a rule, so a reaction cannot change it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>species</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>reactions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>local parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>compartments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>functions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>events</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>The model needs the SBML package “{name}”, which is not supported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>The XML has a DOCTYPE, which could point to other files. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>This is XML, but not SBML: it starts with “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>This is SBML level {level}. Levels 2 and 3 can be read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>Line {line} is not {encoding} text. Save the file again as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>The encoding “{name}” is unknown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>The XML is nested more than {limit} deep.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>The XML has more than {limit} elements.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>A formula has more than {limit} terms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>The XML is damaged at line {line}: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/screening.py" />
      <source>The model is too large. It has {count} {things}, and the limit is {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/symbols.py" />
      <source>“{name}” has no value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/symbols.py" />
      <source>Unknown name “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/symbols.py" />
      <source>Unknown compartment “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/sbml/symbols.py" />
      <source>These formulas go round in a circle: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/workbook.py" />
      <source>“{name}” has too many rows for Excel. Export it as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../exchange/workbook.py" />
      <source>The workbook cannot be built in the temporary folder: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/application.py" />
      <source>Something unexpected went wrong ({error}). Your work is safe: save it. The details are in {log}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Ages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Make them reciprocal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Turn for doses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Meets {group}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>The daily contacts of one person of {group} with {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>In this scenario, 1 gets doses first, and what it cannot use goes to 2. The groups without a number share the rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Row i, column j is the daily contacts of one person of group i with group j.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>A row for each group: its name, if you like, and its people.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Each pair of groups gets the mean of its two counts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Paste a contact matrix…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Import a contact matrix…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Paste an age pyramid…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Import an age pyramid…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Add a group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Remove the selected group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Groups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Differs by age</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Contact matrix – {source}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>The number of groups has changed, so they are equally large until you give their age pyramid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>The number of groups has changed, so everyone meets everyone equally until you give their contact matrix.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>The values that differed by age are gone. Undo brings them back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Heat map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>Tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/ages_pane.py" />
      <source>the rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>What</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Effect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Amount</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Age groups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Meeting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Until</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Highest on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Ramp</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Repeat every</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Only while</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Is above</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Until below</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Multiply by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Set to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Seasons of ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Table of values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Table of factors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>A day number, or a date such as 2026-01-31.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>A trigger: it holds from when this rises above one level until it falls below another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Shown on its band in the plot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Inherited from {name}. Select that scenario to change it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Divide by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Type or paste two columns: a day or date, and “{value}”. Each row holds until the next.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Factor</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>{n} rows…</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Where the people come from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Where the people go.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>A number of people, or a share such as 30 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>The age groups that it is for. With none ticked, it is for all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>always</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>Only their contacts with these groups change, in both directions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>The days that it takes to reach full strength.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>The days from one start to the next.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>the end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/intervention_fields.py" />
      <source>no limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/interventions_pane.py" />
      <source>Nothing changes during {name} yet. Use Add for a restriction, a campaign, seasons or imported cases.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/interventions_pane.py" />
      <source>Interventions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/interventions_pane.py" />
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/interventions_pane.py" />
      <source>add intervention</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/interventions_pane.py" />
      <source>Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/interventions_pane.py" />
      <source>remove intervention</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/model_chooser.py" />
      <source>Tick the models to compare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/model_chooser.py" />
      <source>Choose a model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/model_chooser.py" />
      <source>Models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>Kind of plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>Age group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>Series to plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>Series on the horizontal axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>against</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>Log scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>Dates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>move of an intervention</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>Computing…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>All ages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>Give every scenario a start date to see dates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/plot_pane.py" />
      <source>Cancelled. Press F5 to compute it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>The same for every scenario. With a cost, the table shows totals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Split by age</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Horizon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Start date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>The date of day 0. With it, plots and tables show dates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>End date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>The date of the last day. Changing it changes the horizon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Based on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Currency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>{name}, mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>This is the mean over the age groups. Changing it changes them all in proportion.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Everyone on day 0. Those who are in no other compartment are susceptible.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Repeats the model for each age group. The groups and their contacts are in the Ages tab.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>People on day 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>How many days to compute.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>RK45 suits most models. Choose LSODA or Radau where some rates are far faster than others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>A smaller step is more accurate and slower.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>The relative error allowed in each step. A smaller one is more accurate and slower.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>How many random outbreaks to simulate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>The same seed gives the same random numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Solver</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>The scenario from which this one takes every value that it does not set itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Inheritance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Preset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>optional</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>The rest of the population. Changing it changes the population.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>How many people start here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Give the start date first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>The end date must be after the start date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Fills in illustrative values for a disease. They are for teaching, and are not estimates for any place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>No other scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_fields.py" />
      <source>Illustrative diseases…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>Add a scenario that takes its values from the same base as the selected one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>rename</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>reorder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>Scenarios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>More</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>New scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>add scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>{name} copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>duplicate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>Scenario colour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>baseline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>Based on {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>show or hide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>Delete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>&amp;Add scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>D&amp;uplicate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>&amp;Rename</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>&amp;Colour…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>Use as the &amp;baseline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>Move u&amp;p</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>Move do&amp;wn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>&amp;Delete scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>colour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>delete scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/scenario_list.py" />
      <source>The scenarios that were based on {name} now hold its values themselves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>Values of the selected scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>Comparison</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>Analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>Daily numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>By age</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>Baseline: {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>Copy table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>Use tau-leaping</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>The run was cancelled, so some scenarios are missing. Press F5 to compute them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>Medians, with 95 % intervals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>The table is on the clipboard.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>{name} has no result. Compute it or untick it, and then export the plot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>With the middle 95 % of the draws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/compare/workspace.py" />
      <source>Groups of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/data_fields.py" />
      <source>Series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/data_fields.py" />
      <source>The first day to show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/data_fields.py" />
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/data_fields.py" />
      <source>The last day to show. The map goes to it, and the forecast starts after it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/data_fields.py" />
      <source>Draw over the scenarios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/data_fields.py" />
      <source>Forecast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/data_fields.py" />
      <source>Days ahead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/data_fields.py" />
      <source>The project keeps this region's series. Reload the files to choose another after reopening it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/data_fields.py" />
      <source>not known</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/data_fields.py" />
      <source>From the file, from a table of populations that you add, or typed here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/data_fields.py" />
      <source>Compare shows the data that matches the series on show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>{regions}, from {first} to {last}: {series}.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../gui/data/import_dialog.py" />
      <source>{n} regions</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Populations of {regions}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Import {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>The first rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>The numbers are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Order in dates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Row of the headings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Encoding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Separator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Region, if none is named</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Date of day 0, for day numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Reading…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Day, then month</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Month, then day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Semicolon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Bar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Space</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/import_dialog.py" />
      <source>What “{heading}” is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/library.py" />
      <source>import of data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/library.py" />
      <source>removal of data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/library.py" />
      <source>reload of data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/map_assignments.py" />
      <source>Select regions, then pick their area. Regions that share an area are added up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/map_assignments.py" />
      <source>Match by name or code</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/map_assignments.py" />
      <source>Leave off the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/map_assignments.py" />
      <source>Assign regions to areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/map_assignments.py" />
      <source>Regions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/map_assignments.py" />
      <source>Area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/map_painting.py" />
      <source>No data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/map_view.py" />
      <source>Map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/map_view.py" />
      <source>There is no plot to export.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Boundaries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>change of the map's date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>The boundaries cannot be used. {cause} Choose a file under “Boundaries”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Regions to show</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Colour by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Assign…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Zoom in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Zoom out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Show all regions</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../gui/data/regions_pane.py" />
      <source>{n} regions are not on the map: {names}</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../gui/data/regions_pane.py" />
      <source>{n} regions are not shown</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Choose a GeoJSON file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Assign regions to areas…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Use no boundaries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Choose boundaries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>choice of boundaries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>choice of regions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>change of the map's colours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Parts of {region}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Top-level regions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Drawing the map…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Cancelled. Press F5 to draw the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>Import case data to see it by region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>GeoJSON</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/regions_pane.py" />
      <source>assignment of regions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>Data files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>The project keeps one region. Reload brings the others back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>Reload</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>Pasted table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>Import data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>The web address of a CSV, Excel or JSON file:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>Open a file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>Paste a table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>Web address…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>Read the files and web addresses again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>Correct how the selected file is read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>{name} (not loaded)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>The clipboard has no text. Copy the table's cells first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>A pasted table is not kept once the project is closed. Paste it again to correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/source_list.py" />
      <source>Files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/start_dialog.py" />
      <source>Start a scenario from {region}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/start_dialog.py" />
      <source>Scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/start_dialog.py" />
      <source>Add as a &amp;new scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/start_dialog.py" />
      <source>It gets that scenario's model and parameters, without its interventions. The others are hidden.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/start_dialog.py" />
      <source>The scenarios based on it follow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/start_dialog.py" />
      <source>&amp;Change “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/start_dialog.py" />
      <source>{region} from {date}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/start_dialog.py" />
      <source>start from data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/start_dialog.py" />
      <source>Disease as in</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../gui/data/workspace.py" />
      <source>{n} more notes are under Data notes.</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../gui/data/workspace.py" />
      <source>Import reported cases and deaths as you have them: CSV, Excel or JSON, in most layouts. Then see them by region, forecast them, start a scenario from them, or fit a model to them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/workspace.py" />
      <source>Region and dates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/workspace.py" />
      <source>Start a scenario from a date…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/workspace.py" />
      <source>or click that date in the plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/workspace.py" />
      <source>Real case data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/data/workspace.py" />
      <source>This file has only populations. Add a file with cases.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/document.py" />
      <source>change of plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/document.py" />
      <source>Untitled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Fewest infections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Fewest deaths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Lowest peak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Fewest beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Lowest cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Fewest doses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Common questions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Make it a scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Long-run R below 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Lowest “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Highest “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Goal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>at most</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>Reorder the age groups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>What may change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/plan_page.py" />
      <source>The order in which they get the supply of doses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/range_fields.py" />
      <source>Uniform is anywhere in the range, and triangular is likeliest at the scenario's value. Normal and log-normal have 95 % in the range, and are cut off at the hard limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/range_fields.py" />
      <source>Distribution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sensitivity_page.py" />
      <source>Samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sensitivity_page.py" />
      <source>More samples give narrower intervals. Each takes two runs more than there are varied values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sensitivity_page.py" />
      <source>Indicator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sensitivity_page.py" />
      <source>What to vary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/study_fields.py" />
      <source>Everything that is not varied comes from this scenario.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/study_fields.py" />
      <source>Start from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sweep_page.py" />
      <source>Click a point to make it a scenario.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sweep_page.py" />
      <source>Show</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sweep_page.py" />
      <source>Across</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sweep_page.py" />
      <source>Up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sweep_page.py" />
      <source>Vary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sweep_page.py" />
      <source>Added the scenario “{name}”. It is in Compare.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sweep_page.py" />
      <source>Nothing: draw a curve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/sweep_page.py" />
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/uncertainty_page.py" />
      <source>Tick the values that are uncertain. Every scenario is then run on the same draws, here and in Compare.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/uncertainty_page.py" />
      <source>The bands hold 50 % and 95 % of the draws, and the table's intervals the middle 95 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/uncertainty_page.py" />
      <source>The ranges describe this scenario's values. A scenario with another value gets them in proportion.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/uncertainty_page.py" />
      <source>The values that the fit found are drawn together, with their correlations, in the scenario that was made from it and those based on that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/uncertainty_page.py" />
      <source>Show the uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/uncertainty_page.py" />
      <source>Draws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/uncertainty_page.py" />
      <source>What is uncertain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/uncertainty_page.py" />
      <source>Ranges of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/uncertainty_page.py" />
      <source>More draws give steadier bands, and take longer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/uncertainty_page.py" />
      <source>Use the fit's uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/workspace.py" />
      <source>Sweep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/workspace.py" />
      <source>Uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/workspace.py" />
      <source>Sensitivity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/explore/workspace.py" />
      <source>Best plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>New value every</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>New value on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Day 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>You can also drag the edges in the plot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Fit to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Then hold out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Loss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Observed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>In the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Reported share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>The region's population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>These days test the fit and never influence it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Squares follows the large numbers. Poisson and negative binomial suit counts, the second also scattered ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Also match</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Series {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>How much of the model's series gets reported. It can be fitted too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Use it instead of the scenario's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>constant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Constant rates cannot follow several waves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/fit_fields.py" />
      <source>Dates or day numbers, with commas between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Find the values with which a model follows real data best, see how far to trust them, and plan onward from there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Compare models…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Make it the base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Add the fitted curve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Set-up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>What to fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>{region} from now on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Search for the values that fit best (F5).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Keep the best values so far.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>A new scenario that starts on the last fitted or held-out day, to base strategies on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>A new scenario that starts on the fit's day 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Open the boarding-school example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Fit a model to data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>The fit was stopped, because its set-up has changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Fitting…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Estimates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>Models compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/fit/workspace.py" />
      <source>“{name}” is the baseline now, and the other scenarios are hidden. Use Add for each strategy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/drawing_board.py" />
      <source>new model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/drawing_board.py" />
      <source>add compartment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/drawing_board.py" />
      <source>add flow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/drawing_board.py" />
      <source>add outcome</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/drawing_board.py" />
      <source>move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/drawing_board.py" />
      <source>Tidy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/drawing_board.py" />
      <source>paste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/drawing_board.py" />
      <source>A built-in model cannot be changed. Use “Edit a copy”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/drawing_board.py" />
      <source>delete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/drawing_board.py" />
      <source>add parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/drawing_board.py" />
      <source>add formula</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/field_maker.py" />
      <source>Formulas and scenarios follow a new name. beta is shown as β, and k_h with a subscript.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/field_maker.py" />
      <source>New name {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/field_maker.py" />
      <source>Make it a parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/field_maker.py" />
      <source>Default values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>Neither</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>Infections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>At a rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>After so many days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>By contact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>By a formula</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>People a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>The shares must add up to 1. Empty this one to remove the outcome.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>People move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>Counts as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>Share that goes to {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>Choose…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>Another outcome</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>How infectious these people are: a number, or a parameter's name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>You can also type any formula below.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>Rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>Average time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>Transmission rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>Its name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>Weight of contact with</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>The reproduction number needs to know which flows are infections.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/flow_fields.py" />
      <source>At least one compartment needs a weight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/node_editor.py" />
      <source>Double-click to add a compartment. Drag one onto another to make a flow, and a flow onto one to branch it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>None, or immune</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Susceptible</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Infected, not infectious</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>A number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>A percentage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Days, as 1 / value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>A count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>The whole model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Parameter {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Description</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Out of the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Label</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Role</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Can be negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>New flow to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Default value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Typed as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Never below</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Never above</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Explanation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>When</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Roles decide what counts towards the peak, the beds and the deaths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>On day 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>For a quantity that is not a number of people, and so may fall below zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Set {name} to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/part_fields.py" />
      <source>Formula</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/preview.py" />
      <source>R0 = {number} at the default values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/preview.py" />
      <source>Preview</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Selected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Problems</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Equations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>The equations are on the clipboard.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>From nothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>A copy of a built-in model…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>From a model file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Edit a copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Use in a new scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Save as a model file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Delete this model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Compartment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Births into the selected compartment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>An exit from the selected compartment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Named formula</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Paste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Reset zoom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Copy as LaTeX</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>New</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>There are too many to show here. They can still be copied.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Open a model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>Save the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>None found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>SEIR-V Studio models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>The preview comes when the problems are solved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/model/workspace.py" />
      <source>My model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/pictures.py" />
      <source>A picture cannot be saved as “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/plot/crosshair.py" />
      <source>{date} (day {day})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/plot/figure_view.py" />
      <source>Zoom with the mouse wheel or with + and −, and drag to pan. A double click or 0 resets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/plot/figure_view.py" />
      <source>Plot</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../gui/plot/legend.py" />
      <source>and {n} more</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../gui/shell/dialogs.py" />
      <source>{name} already exists. Replace it?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/dialogs.py" />
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/dialogs.py" />
      <source>Replace</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/dialogs.py" />
      <source>OK</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/dialogs.py" />
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>Picture size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>Exporting {name}…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>Exported {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>Excel workbook</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>CSV table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>The first line is the title of the report, and the rest is its introduction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>&amp;Width, pixels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>&amp;Height, pixels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>There are no tables to export yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>PNG picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>SVG drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>PDF drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>Export the plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>ZIP of workbooks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>Export the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>PDF document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>Web page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>The plot is on the clipboard.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>Title and description</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/exports.py" />
      <source>Make a report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/manual.py" />
      <source>Manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/manual.py" />
      <source>Search the manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/manual.py" />
      <source>Contents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Compare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Explore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Compare vaccination strategies for a disease whose immunity wanes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Compute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>C&amp;ancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Manual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;About SEIR-V Studio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;New</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>New from a &amp;model…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Open…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Open &amp;recent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>E&amp;xamples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Import an SBML model…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Save &amp;as…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Title and description…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Make a re&amp;port (PDF, HTML)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Plot or diagram (PNG, SVG, PDF)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>The &amp;tables on show (Excel, CSV)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Scenarios as an Excel &amp;workbook…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>A workbook for each scenario (&amp;ZIP)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Daily numbers (&amp;CSV)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Daily numbers by &amp;age group (CSV)…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>The selected scenario as &amp;SBML…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Quit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Redo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Copy &amp;plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>Follow the &amp;system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Light</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Dark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;View</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Theme</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/menus.py" />
      <source>&amp;Scenario</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/project_files.py" />
      <source>&amp;Don't save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/project_files.py" />
      <source>Save the changes to “{name}”?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/project_files.py" />
      <source>Save the project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/project_files.py" />
      <source>Saved {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/project_files.py" />
      <source>Open a project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/project_files.py" />
      <source>SEIR-V Studio projects</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/project_files.py" />
      <source>No recent projects</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/project_files.py" />
      <source>The project cannot be opened.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/project_files.py" />
      <source>Your work is still open. Use Save as to put it somewhere else.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/recovery.py" />
      <source>SEIR-V Studio closed with unsaved changes to “{name}”. Recover them?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/recovery.py" />
      <source>&amp;Recover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/recovery.py" />
      <source>&amp;Discard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/recovery.py" />
      <source>&amp;Later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/recovery.py" />
      <source>Unsaved work could not be recovered after a crash, so save often.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/sbml_files.py" />
      <source>SBML models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/sbml_files.py" />
      <source>Reading {name}…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/sbml_files.py" />
      <source>import of a model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/sbml_files.py" />
      <source>Import an SBML model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/sbml_files.py" />
      <source>“{name}” is the baseline now, and the other scenarios are hidden.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/sbml_files.py" />
      <source>SBML model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/sbml_files.py" />
      <source>Export the scenario as SBML</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/sbml_files.py" />
      <source>Imported “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/status.py" />
      <source>Progress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/status.py" />
      <source>Dismiss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/shell/status.py" />
      <source>Preparing the solvers, on the first start only…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/field_editor.py" />
      <source>Reset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/field_editor.py" />
      <source>Pick from a calendar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/field_editor.py" />
      <source>Use the value of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/field_editor.py" />
      <source>Inherited from {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/field_editor.py" />
      <source>Set here, not inherited from {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/fields.py" />
      <source>for ever</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/fields.py" />
      <source>“{text}” is not a whole number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/findings_view.py" />
      <source>Finding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/study_view.py" />
      <source>Export tables…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/study_view.py" />
      <source>There is no finished result to export yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/study_view.py" />
      <source>Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/study_view.py" />
      <source>{title} (first {count} rows)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gui/widgets/table_view.py" />
      <source>Copy the whole table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/ages.py" />
      <source>Unknown age group “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/ages.py" />
      <source>The contacts are not reciprocal: {first} counts {one} meetings a day with {second}, which counts {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/ages.py" />
      <source>The number of age groups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/ages.py" />
      <source>Two age groups are named “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/ages.py" />
      <source>An age group needs a name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/ages.py" />
      <source>The contact matrix must be square: each of its {count} rows needs {count} numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/ages.py" />
      <source>The initial number in {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/ages.py" />
      <source>With these contacts no infection can keep going. The matrix needs more than zeros.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/ages.py" />
      <source>“{name}” is for {found} groups, but there are {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/ages.py" />
      <source>The age group {name} is empty. Give it people, or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/ages.py" />
      <source>The contacts of {group} with {other}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>Unknown parameter “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>outside</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>Flow {source} → {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>The number of compartments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>The number of flows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>The number of parameters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>The number of formulas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>The number of events</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>The name “{name}” is used twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>A flow needs “from”, “to” or both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>An event needs something to set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>“{name}” is the name of a column of the results. Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/definition.py" />
      <source>“{name}” cannot be a name. Use letters, digits and _, starting with a letter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/edits.py" />
      <source>“{name}” has its own meaning in formulas. Choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/equations.py" />
      <source>The model has no compartments yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/equations.py" />
      <source>The shares add up to {total}, not 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/equations.py" />
      <source>This divides by zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/equations.py" />
      <source>This power is above the limit of {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/equations.py" />
      <source>This does not give a finite number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/equations.py" />
      <source>Formula “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/equations.py" />
      <source>The share of {name}, {formula}, is {value}. Shares cannot be negative and must add up to 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/flow_forms.py" />
      <source>Time {source} → {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/flow_forms.py" />
      <source>Rate {source} → {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/flow_forms.py" />
      <source>Share {source} → {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/formula.py" />
      <source>Character {position}: {message}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/formula.py" />
      <source>“{text}” does not fit here. Is an operator missing?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/formula.py" />
      <source>The formula is nested more than {limit} deep.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/formula.py" />
      <source>The formula ends too early. Is a value or a bracket missing?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/formula.py" />
      <source>A comma does not fit here. In formulas, write decimals as 0.5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/formula.py" />
      <source>Join this many comparisons with and(…).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/formula.py" />
      <source>This number is too large.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/formula.py" />
      <source>“{text}” is not allowed in a formula.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/library.py" />
      <source>Unknown model “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/parameter.py" />
      <source>{name} cannot be above {limit}, but is {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/parameter.py" />
      <source>The usual range must go from low to high, within the hard limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/parameter.py" />
      <source>{name} cannot be negative, but is {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/parameter.py" />
      <source>{name} cannot be below {limit}, but is {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/parameter.py" />
      <source>{name} must be longer than 0 days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/problems.py" />
      <source>It goes on when {name} is empty, and so can make it negative. Multiply the rate by {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/problems.py" />
      <source>{name} is not connected to any flow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/problems.py" />
      <source>This divides by zero on day 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>RK45 (adaptive)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>DOP853 (adaptive)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>LSODA (adaptive)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>Radau (adaptive, stiff)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>BDF (adaptive, stiff)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>RK4 (fixed step)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>Euler (fixed step)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>Adams (fixed step)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>Gillespie (random, exact)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>Tau-leaping (random)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>The seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>{method}, tolerance {tolerance}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>The solver's step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>The solver's tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>{method}, runs: {runs}, seed {seed}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/solver.py" />
      <source>{method}, step {step} d</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/splitting.py" />
      <source>Contacts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/splitting.py" />
      <source>times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/splitting.py" />
      <source>Multiplies the whole contact matrix. An intervention can change it for some groups only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/splitting.py" />
      <source>The number of compartments in all age groups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/splitting.py" />
      <source>This model cannot be split by age: it has no infection that passes from the infectious to the susceptible.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/splitting.py" />
      <source>This model cannot be split by age while it has a name that is “contacts”, starts with _ or holds __.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../model/splitting.py" />
      <source>This model cannot be split by age: this flow does not grow in proportion to the population. Write it with shares, such as I / N.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/ages.py" />
      <source>{series}, by age group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/ages.py" />
      <source>“{series}” is not counted by age group in these scenarios.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/ages.py" />
      <source>Age group {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/ages.py" />
      <source>Contacts a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/ages.py" />
      <source>{name} vaccinates in this order: {groups}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/ages.py" />
      <source>Contact matrix – {source}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/ages.py" />
      <source>Age of a person</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/ages.py" />
      <source>Age of those met</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/ages.py" />
      <source>For {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Overlay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Side by side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Phase plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>All compartments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Capacity in {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>“{series}” does not apply to these scenarios.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>R = 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Single runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Deterministic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Hospital capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Side by side has room for {count} scenarios. Untick some, or overlay them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Tick a scenario to plot it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>No scenario has a result to plot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>95 % of the draws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>50 % and 95 % of the draws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Median and 95 % band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_figures.py" />
      <source>Median, 50 % and 95 % bands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>The second line is the 95 % interval.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Each dose</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Each infection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Each bed-day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Each death</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>The baseline is {name}. A dash marks what does not apply.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Solver: {solver}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Initial state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Symbol</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>In formulas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>People on day 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Item</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>Each number is the median of the runs, so the compartments need not add up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>One that differs by age is given as its mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/comparison_tables.py" />
      <source>a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>Long-run R stays at {r} or more in {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>a vaccination rate above {rate}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>day {day} ({date})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>Only {name} ends transmission (long-run R = {r}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{name} ends transmission (long-run R = {r}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{names} end transmission.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>No scenario keeps the infection out for good: the lowest long-run R is {r}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{name} does not keep the infection out for good: long-run R is {r}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>any steady vaccination at all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>about {count} doses a day, or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>vaccinating about {rate} of susceptible people a day, or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>No vaccination rate is enough.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{share} of the runs of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{first} prevents the most infections, and {second} the most deaths.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../present/findings.py" />
      <source>Hospitals are over capacity for at least {n} days ({name}).</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>In {names} this outbreak ends, which does not mean that the infection cannot return.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>The infected fall below one person on {days}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{name}: with this step the curves are up to {error} of their peak away from the adaptive solution. A smaller step brings them closer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>The model “{name}” has a problem, so these results are from its last working version.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{names} peak at about {count} infectious.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{name} has the lowest peak: {count} infectious.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{name} peaks at {count} infectious.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>How much vaccination it takes differs between the scenarios: see the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>A first wave still comes before that takes hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>A first wave still comes before that takes hold: {waves}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>The outbreak dies out by chance in {shares}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>That takes {effort}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>Ending transmission takes {effort}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{name} peaks at {count} infectious on {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>The bands of {name} come from its first {count} runs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>Hospitals stay within capacity in {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{day} in {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{name}: the infected fall below one person on {day}, until new cases are brought in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/findings.py" />
      <source>{name}: the infected fall below one person on {day}. The curve rises again, but a real outbreak would have ended there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>{region}, {days} days from {first}, with {holdout} held out. Loss: {loss}. Search: {search}, seed {seed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Error, fitted days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Error, first 3 held out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Error, all held out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>AIC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>There is nothing to compare.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Best fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>95 % from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>95 % to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>{series} in {days} days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Estimate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Bounds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Akaike's criterion: the misfit, plus a penalty for each unknown. Lower is better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Unknowns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Your values give no curve to compare with the data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>The scenario has {scenario} people, but the region has {region}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>The scenario vaccinates people during these days. If nobody was, set its vaccination to 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>The search was stopped early, so these are only the best values so far.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Held out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Drag to hold out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Your values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>The sum of the squared differences from the observations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Problem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>The best comes first: by the held-out error where there is one, or else by AIC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>The best fit has a squared error of {train}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>The best fit has a squared error of {train}, and of {holdout} on the held-out days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>The set-up has changed since the last fit. Fit again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>The population of {region} is not known, so the fit assumes {count} people. Type the real number under Population.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Observed less model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>95 % band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Your values have a squared error of {train}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>Your values have a squared error of {train}, and of {holdout} on the held-out days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/fit.py" />
      <source>{series}: residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Forecast for {region}</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../present/forecast.py" />
      <source>Each past forecast looked {n} days ahead, and used only what was known when it was made.</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>{measure} in {region}: about {count} a day from {first} to {last}, against {before} a day in the week before.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>{measure} per day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Back-test</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>95 % interval</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Reported</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Reported later, not used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Relative error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>The error divided by that of repeating last week. Below 1 is better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Mean error per day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Inside the interval</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>The share of days that fell inside the 95 % interval.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Forecasts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Each report covers several days, so each day is given an equal part of its period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Some recent reports are missing. Their days were filled in from those around them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>The forecast starts after the last report, of {day}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Nothing new was reported in the last week. Check that reporting has not stopped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>The forecast rises far above anything reported so far. Treat it with caution.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>The series is too short to test the forecast well, so its interval is a guess.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Here this method did worse than repeating last week: {ratio} times the error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>In the back-test this method had {ratio} times the error of repeating last week.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Expected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Lower end (95 %)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>Upper end (95 %)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/forecast.py" />
      <source>In the back-test the interval held only {share} of the days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/frame.py" />
      <source>% of population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/frame.py" />
      <source>Per 100,000</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/frame.py" />
      <source>per 100,000</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/frame.py" />
      <source>doses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>from {start}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>Outside</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>{effect} between {groups} and {others}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>{effect} for {groups}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>{parameter} ± {amplitude} with the season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>{parameter} from a table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>{effect} once “{series}” passes {level}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>{effect}, gradually</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>from {start} until {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>highest on {peak}, period {days} d</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>building up over {days} d</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>every {days} d</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../present/interventions.py" />
      <source>{n} times</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../present/interventions.py" />
      <source>once “{series}” is above {above}, until it is below {below}</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../present/interventions.py" />
      <source>{n} more</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../present/observed.py" />
      <source>Observed in {region}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/observed.py" />
      <source>{series} a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/observed.py" />
      <source>Total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/observed.py" />
      <source>{series} so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/observed.py" />
      <source>{series}, new</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/observed.py" />
      <source>Data notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/observed.py" />
      <source>Observed in {region} (day 0 is {date})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/observed.py" />
      <source>“{name}” has no reports between these dates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/observed.py" />
      <source>Mean of 7 days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/observed.py" />
      <source>What was found, and how it is treated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Trade-off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Checked with the scenario's own solver: {values}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Checked with the scenario's own solver.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Assumed – {values}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>{value} (limit {limit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Over the limit: {values}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>The limits hold right to the end of the range of “{name}”, so they do not decide the answer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>The best that these changes give</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Order of age groups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>No plan meets the limits. The nearest – {plan}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Best plan – {plan}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Meets the limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Plan compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>No</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/plan.py" />
      <source>Yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/regions.py" />
      <source>{measure}, last day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/regions.py" />
      <source>{measure}, total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/regions.py" />
      <source>{measure}, daily average</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/regions.py" />
      <source>{measure}, last {days} days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/regions.py" />
      <source>Day {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/regions.py" />
      <source>Its reports have day numbers instead of dates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/regions.py" />
      <source>Regions, {date}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/regions.py" />
      <source>{indicator}, per 100,000</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/regions.py" />
      <source>The population is not known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/regions.py" />
      <source>There is no report for this day, or none just before it to subtract.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/regions.py" />
      <source>There is no report for this day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>Made on {date} with SEIR-V Studio {version}. Solver: {solver}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>These are the results of a model under the assumptions listed below. They are not a forecast.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>Assumptions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>Meaning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>What the indicators mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>Only the first {count} rows are here. The workbook has them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>Model “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>Comparison of scenarios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>It has too many flows to show here. The project file holds them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>When {condition}: {changes}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>With age groups, these equations hold for each group. A group meets the infectious of all groups as the contact matrix says.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/report.py" />
      <source>It is used in {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Tornado</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Partial rank correlations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Sobol indices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>{indicator} in {name}, from {runs} runs with seed {seed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Over these ranges, “{indicator}” depends most on “{name}”, which is involved in {share} of its variance.</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../present/sensitivity.py" />
      <source>{n} samples are left out, because a run failed or had no such number.</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Varied value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Sobol, total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>The share of the variance that involves this value. Near 0, it can be fixed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Sobol, first order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>The share of the variance that would go if this value were known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Partial rank correlation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>From -1 to 1: how steadily the indicator rises with this value, with the others allowed for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>At the low end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>At the high end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Low end of its range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>High end of its range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Partial rank correlation with “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>Share of the variance of “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>With its 95 % interval</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>By itself (first order)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sensitivity.py" />
      <source>With the others (total)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sweep.py" />
      <source>{indicator}: from {low} ({low_point}) to {high} ({high_point}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sweep.py" />
      <source>Varied from {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sweep.py" />
      <source>Long-run R = 1</source>
      <translation type="unfinished" />
    </message>
    <message numerus="yes">
      <location filename="../../present/sweep.py" />
      <source>{n} points could not be solved and are left blank.</source>
      <translation type="unfinished">
        <numerusform />
        <numerusform />
        <numerusform />
      </translation>
    </message>
    <message>
      <location filename="../../present/sweep.py" />
      <source>A study solves the equations accurately, so its numbers can differ from those of the scenario's own solver.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sweep.py" />
      <source>per day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sweep.py" />
      <source>A plot has room for one or two varied values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/sweep.py" />
      <source>“{name}” does not apply anywhere in this range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/table.py" />
      <source>yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/table.py" />
      <source>no</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/threshold_figure.py" />
      <source>At each rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/threshold_figure.py" />
      <source>As {name}, at each rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/threshold_figure.py" />
      <source>Threshold {rate}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/uncertainty.py" />
      <source>Draws: {count}, with seed {seed}. The ranges are those of {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/uncertainty.py" />
      <source>{name} lies outside its uncertain range, so the curves can leave their bands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/uncertainty.py" />
      <source>{name} keeps hospitals under capacity in {share} of draws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/uncertainty.py" />
      <source>{name} ends transmission in {share} of draws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/uncertainty.py" />
      <source>In 95 % of draws, {name} averts between {low} and {high} infections.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/uncertainty.py" />
      <source>Some draws of {names} cannot be solved and are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/uncertainty.py" />
      <source>The bands of {names} show chance alone, without the uncertain ranges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/uncertainty.py" />
      <source>{name} in {share}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../present/uncertainty.py" />
      <source>From the fit, 95 % in the range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/age_edits.py" />
      <source>At least one age group is needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/age_edits.py" />
      <source>Group {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/age_edits.py" />
      <source>New group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/case_data.py" />
      <source>The first date must not be after the last.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/comparison.py" />
      <source>The baseline's model does not count infections.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/comparison.py" />
      <source>The baseline's model does not count everything that has a price.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/comparison.py" />
      <source>This is the baseline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/comparison.py" />
      <source>The baseline has no result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/comparison.py" />
      <source>The baseline covers a different period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/comparison.py" />
      <source>The baseline has a different population.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/comparison.py" />
      <source>It uses no more doses than the baseline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/comparison.py" />
      <source>The baseline's model does not count deaths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/comparison.py" />
      <source>It averts no infections.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/drawings.py" />
      <source>This is not a SEIR-V Studio model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/drawings.py" />
      <source>{name} uses this model. Give it another model first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/edits.py" />
      <source>A project needs at least one scenario.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/examples.py" />
      <source>There is no example or model “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/file.py" />
      <source>This project was saved by a newer SEIR-V Studio (format {found}; this one reads format {known}). Update the program to open it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/file.py" />
      <source>“format” must be {known}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/file.py" />
      <source>This is not a SEIR-V Studio project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/file.py" />
      <source>This is not a SEIR-V Studio project: the key “format” is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/fitting.py" />
      <source>There is no data to fit to. Import some in the Data workspace.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/fitting.py" />
      <source>A scenario that starts on the last observed day would leave the fitted curve, because an event, a trigger or a formula depends on earlier days. Add the fitted curve instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/intervention_templates.py" />
      <source>Imported cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/intervention_templates.py" />
      <source>Closed schools</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/intervention_templates.py" />
      <source>Campaign from a day on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/intervention_templates.py" />
      <source>Repeated campaign</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/intervention_templates.py" />
      <source>Restriction for a period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/intervention_templates.py" />
      <source>Gradual change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/intervention_templates.py" />
      <source>Restriction with a trigger</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/intervention_templates.py" />
      <source>Seasons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/intervention_templates.py" />
      <source>Table to paste into</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/intervention_templates.py" />
      <source>Mass vaccination day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/pasted_rows.py" />
      <source>The table has more than {limit} rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/pasted_rows.py" />
      <source>Line {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/pasted_rows.py" />
      <source>Expected a day or date, and then a value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>What is the slowest campaign that ends transmission?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>How late can we start?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>Who first?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>{name} has no vaccination to plan. Give it a model with vaccination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>Tick at least one thing that may change.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>The order of age groups needs a scenario that is split by age and has a supply of doses, as SEIR-V for planning has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>Start of vaccination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>Start of a restriction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>Length of the restriction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>Transmission left by it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>Restriction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/planning.py" />
      <source>No vaccination yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/presets.py" />
      <source>Unknown preset “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/presets.py" />
      <source>No transmission rate gives this scenario an R0 of {r0}. Check its other parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/presets.py" />
      <source>A preset needs a model with a transmission rate and an infectious period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/project.py" />
      <source>Unknown scenario “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/project.py" />
      <source>The number of scenarios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/project.py" />
      <source>Two scenarios are named “{name}”. Each needs its own name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/project.py" />
      <source>A position in a diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../project/project.py" />
      <source>“based_on” goes round in a loop: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/ages.json" />
      <source>Illustrative: made up to resemble surveys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/01-strategies.seirv" />
      <source>Three vaccination strategies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/01-strategies.seirv" />
      <source>Slow, moderate and aggressive vaccination against a new disease. Natural immunity lasts 180 days and vaccine immunity a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/01-strategies.seirv" />
      <source>No vaccination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/01-strategies.seirv" />
      <source>Slow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/01-strategies.seirv" />
      <source>Moderate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/01-strategies.seirv" />
      <source>Aggressive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/02-waning.seirv" />
      <source>One wave, or endemic waves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/02-waning.seirv" />
      <source>With lasting immunity the outbreak burns out. When immunity wanes it returns in damped waves and settles at an endemic level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/02-waning.seirv" />
      <source>Lasting immunity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/02-waning.seirv" />
      <source>Immunity lasts 180 days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/02-waning.seirv" />
      <source>Immunity lasts a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/03-endemic.seirv" />
      <source>Three strategies against an endemic disease</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/03-endemic.seirv" />
      <source>The same strategies, begun where the disease has already settled at its endemic level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/04-planning.seirv" />
      <source>Planning doses and beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/04-planning.seirv" />
      <source>Three daily supplies of doses against 1,000 hospital beds, with illustrative costs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/04-planning.seirv" />
      <source>No campaign</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/04-planning.seirv" />
      <source>2,000 doses a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/04-planning.seirv" />
      <source>4,000 doses a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/04-planning.seirv" />
      <source>8,000 doses a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/05-restrictions.seirv" />
      <source>Restrictions: fixed, gradual or triggered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/05-restrictions.seirv" />
      <source>Halving contacts for three months, easing into it, or whenever hospitals fill. Drag the edges of the bands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/05-restrictions.seirv" />
      <source>No measures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/05-restrictions.seirv" />
      <source>Fixed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/05-restrictions.seirv" />
      <source>Gradual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/05-restrictions.seirv" />
      <source>Triggered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/06-seasons.seirv" />
      <source>Seasons and repeated campaigns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/06-seasons.seirv" />
      <source>A winter disease, met with a campaign each autumn or with one mass vaccination day a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/06-seasons.seirv" />
      <source>Seasons only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/06-seasons.seirv" />
      <source>Autumn campaigns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/06-seasons.seirv" />
      <source>Mass vaccination days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/07-imports.seirv" />
      <source>Imported cases and a table of contacts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/07-imports.seirv" />
      <source>Contacts follow a table of factors. The infection is gone when they return to normal, unless cases are brought in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/07-imports.seirv" />
      <source>No imported cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/07-imports.seirv" />
      <source>Ten cases arrive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/08-variants.seirv" />
      <source>A new variant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/08-variants.seirv" />
      <source>A second strain arrives on day 300. Its share of new infections shows how fast it takes over.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/08-variants.seirv" />
      <source>More contagious</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/08-variants.seirv" />
      <source>Escapes immunity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/08-variants.seirv" />
      <source>Both</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/09-classics.seirv" />
      <source>SI, SIR, SIRS and SEIR</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/09-classics.seirv" />
      <source>Four classic models with the same transmission, side by side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/09-classics.seirv" />
      <source>SI</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/09-classics.seirv" />
      <source>SIR</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/09-classics.seirv" />
      <source>SIRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/09-classics.seirv" />
      <source>SEIR</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/10-solvers.seirv" />
      <source>Euler, RK4 and Adams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/10-solvers.seirv" />
      <source>Three fixed-step methods with the same coarse step, against the adaptive solution. Zoom in on the peak.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/10-solvers.seirv" />
      <source>Adaptive (RK45)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/10-solvers.seirv" />
      <source>Euler</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/10-solvers.seirv" />
      <source>RK4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/10-solvers.seirv" />
      <source>Adams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/11-phase.seirv" />
      <source>Waves in the phase plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/11-phase.seirv" />
      <source>Infectious against susceptible people: each wave is one turn of a spiral into the endemic equilibrium.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/11-phase.seirv" />
      <source>Immunity lasts 100 days</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/12-threshold.seirv" />
      <source>How fast is fast enough?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/12-threshold.seirv" />
      <source>Long-run R and the endemic level at every vaccination rate, with the three strategies marked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/13-chance.seirv" />
      <source>Why small outbreaks often die out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/13-chance.seirv" />
      <source>With R0 = 2.5, one case dies out by chance 40 % of the time, and five cases only 1 % of the time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/13-chance.seirv" />
      <source>One case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/13-chance.seirv" />
      <source>Five cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/14-school.seirv" />
      <source>Influenza in a boarding school, 1978</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/14-school.seirv" />
      <source>763 boys, and how many were in bed on each of 14 days (Anonymous, British Medical Journal, 1978). Press Fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/14-school.seirv" />
      <source>Boarding school</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/14-school.seirv" />
      <source>The boys in bed, from “Influenza in a boarding school”, British Medical Journal, 1978, as given in the R package outbreaks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/15-ages.seirv" />
      <source>Who first: adults or the elderly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/15-ages.seirv" />
      <source>With few doses, adults first prevents the most infections and the elderly first the most deaths, as Bubar and others found in 2021. The numbers are illustrative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/15-ages.seirv" />
      <source>Everyone alike</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/15-ages.seirv" />
      <source>Adults first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/15-ages.seirv" />
      <source>Elderly first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/16-uncertainty.seirv" />
      <source>Planning under uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/examples/16-uncertainty.seirv" />
      <source>The same draws of transmission, efficacy and severity for every supply of doses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>Mild and severe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>The infection takes a mild or a severe form, and only the severe one kills. Everyone meets everyone each day, so a larger group spreads it faster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>Two forms of a disease in a small group: influenza, diphtheria</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>Mild cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>Severe cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>Chance per pair</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>% a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>Disease</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>The chance that one infectious person infects one particular susceptible person in a day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>Infectious period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>The average time for which a person can infect others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>The share of the infected people who get the mild form.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>Deaths if severe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>The share of the severe cases who die of the disease.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>Spread if mild</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>The share of the chance per pair that applies to a mild case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>Spread if severe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mild_severe.json" />
      <source>The share of the chance per pair that applies to a severe case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>MSEIR</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>The newborn are protected for a while by their mothers' antibodies, and births keep the infection going. The defaults are for a short-lived herd, so that this shows within a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>Maternal antibodies: measles, rubella, diseases of livestock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>Protected from birth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>Exposed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>How many people one infectious person infects in a day when everyone else is susceptible.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>Latent period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>The average time from being infected to becoming infectious.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>Antibodies last</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>The average time for which a mother's antibodies protect the newborn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>Life expectancy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/mseir.json" />
      <source>The average length of life without the disease. Births replace those who die of other causes. 80 years are 29,200 days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/multistage.json" />
      <source>Multistage SEIR</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/multistage.json" />
      <source>Three latent and three infectious stages in a row keep waiting times close to their averages, which sharpens the wave. Also called the M-model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/multistage.json" />
      <source>Realistic waiting times: measles, smallpox, influenza</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>SEIAPHRD</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Ordinary cases, super-spreaders and silent cases, with hospital stays and deaths. Patients in hospital infect others too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Early COVID-19 in Wuhan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Silent cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Super-spreaders</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Time to recovery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>The average time that recovery takes when nothing else ends the illness first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Ordinary cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>The share of the infected people who become infectious in the ordinary way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Death rate when ill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>The share of the infectious people who die of the disease each day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>The share of the infected people who become super-spreaders. Those who are neither these nor ordinary cases infect nobody.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Their transmission</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>How many people one super-spreader infects in a day when everyone else is susceptible.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Their death rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>The share of the super-spreaders who die of the disease each day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Time to admission</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Hospital</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>The average time from becoming infectious until admission, when nothing else ends the illness first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Time to discharge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>The average time from admission until recovery, when the patient does not die first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Spread in hospital</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>How infectious a patient in hospital is, compared with an ordinary case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>Death rate in hospital</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiaphrd.json" />
      <source>The share of the patients in hospital who die of the disease each day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiapr.json" />
      <source>SEIAPR</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiapr.json" />
      <source>The infected become ordinary cases, super-spreaders, or silent cases who infect nobody.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiapr.json" />
      <source>Silent cases: COVID-19, MERS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiapr.json" />
      <source>Their infectious time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seiapr.json" />
      <source>The average time for which a super-spreader can infect others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seipr.json" />
      <source>SEIPR</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seipr.json" />
      <source>A few of the infected become super-spreaders, who pass the infection on much faster than the rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seipr.json" />
      <source>Super-spreaders: SARS, MERS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seir.json" />
      <source>A latent period comes before people are infectious, which makes the wave later and lower.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seir.json" />
      <source>A latent period: measles, chickenpox, mumps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seird.json" />
      <source>SEIRD</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seird.json" />
      <source>After a latent period and an illness, a share of the infected die and the rest recover for good.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seird.json" />
      <source>A latent period and deaths: Ebola, smallpox, COVID-19</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seird.json" />
      <source>Deaths if infected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seird.json" />
      <source>The share of the infected people who die of the disease.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv.json" />
      <source>SEIR-V</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv.json" />
      <source>People are exposed, become infectious and recover, or are vaccinated first. Both kinds of immunity wane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv.json" />
      <source>Vaccination when immunity wanes: COVID-19, influenza, whooping cough</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv.json" />
      <source>Vaccinated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv.json" />
      <source>Natural immunity lasts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv.json" />
      <source>The average time from recovery until a person can be infected again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv.json" />
      <source>Vaccination rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv.json" />
      <source>Vaccination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv.json" />
      <source>The share of the susceptible people who are vaccinated each day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv.json" />
      <source>Vaccine immunity lasts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv.json" />
      <source>The average time from vaccination until a person can be infected again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>SEIR-V for planning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>A campaign with a daily supply of doses, an imperfect vaccine that not everyone accepts, hospital beds, deaths and births.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Planning doses and beds: COVID-19, pandemic influenza, measles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Exposed, vaccinated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Infectious, vaccinated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>In hospital, vaccinated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Recovered, vaccinated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Supply of doses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>The doses that can be given each day. All are used while enough people are left to reach. One dose stands for a full course.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Most reached a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>The largest share of the people still waiting for a dose who can be reached in a day, however large the supply.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Acceptance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>The share of all people who will accept the vaccine. Vaccination stops at this coverage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Efficacy: infection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>How much the vaccine lowers the chance of being infected at each contact.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Efficacy: severe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>How much the vaccine lowers the chance of severe disease, infections prevented included, as trials report it. It never counts as less than the efficacy against infection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Doses to the immune</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>How readily the recovered are vaccinated, compared with the susceptible: 100 % when nobody checks, 0 % when they are all left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Admitted if infected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>The share of the infected people who need a hospital bed, when they are not vaccinated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Hospital stay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>The average time from admission until discharge or death.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Deaths if admitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>The share of the patients in hospital who die of the disease.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Hospital beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>beds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>The beds available for this disease. Demand is compared with it; nobody is turned away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Vaccine coverage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_planning.json" />
      <source>Waiting for a dose</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>SEIR-V with a variant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>A second strain arrives on a chosen day. It spreads at its own rate and partly escapes the immunity from the first strain and from the vaccine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>A new variant: COVID-19, influenza</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>Exposed, variant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>Infectious, variant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>Recovered, variant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>Arrives on day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>Variant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>The day on which the first people are infected with the variant.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>First cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>How many susceptible people are infected with the variant on the day it arrives.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>Variant transmission</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>The variant's transmission rate, as a multiple of the first strain's. A change in contacts therefore acts on both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>Escape: natural</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>How easily the variant infects those who recovered from the first strain, compared with the susceptible.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>Escape: vaccine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>How easily the variant infects the vaccinated, compared with the susceptible.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>The variant arrives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seirv_variants.json" />
      <source>Variant's share of new infections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seis.json" />
      <source>SEIS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seis.json" />
      <source>Recovery gives no immunity, so the infection settles at a steady level. Also called SEI.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/seis.json" />
      <source>No immunity: gonorrhoea, chlamydia, strep throat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/si.json" />
      <source>Nobody recovers, so in the end everyone is infected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/si.json" />
      <source>Lifelong infection: herpes, untreated HIV</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/siqr.json" />
      <source>SIQR</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/siqr.json" />
      <source>Some of the ill are found and isolated, and infect nobody from then on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/siqr.json" />
      <source>Isolating cases: SARS, mpox, Ebola</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/siqr.json" />
      <source>Isolated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/siqr.json" />
      <source>Isolation rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/siqr.json" />
      <source>Isolation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/siqr.json" />
      <source>The share of the infectious people who are isolated each day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/siqr.json" />
      <source>Isolation lasts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/siqr.json" />
      <source>The average time from being isolated until recovery.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/sir.json" />
      <source>People fall ill and recover for good. One wave comes, and ends before everyone has been infected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/sir.json" />
      <source>Lasting immunity: an outbreak of measles, rubella or influenza</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/sird.json" />
      <source>SIRD</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/sird.json" />
      <source>The ill recover or die. Contacts are spread over the population of day 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/sird.json" />
      <source>Counting deaths: plague, pandemic influenza</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/sirs.json" />
      <source>Immunity wanes after recovery, so waves return and settle at an endemic level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/sirs.json" />
      <source>Short immunity: colds, RSV, norovirus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/sirv.json" />
      <source>SIRV</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/sirv.json" />
      <source>Vaccination races the outbreak. Both kinds of immunity last for life.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/sirv.json" />
      <source>A lasting vaccine: measles, rubella, smallpox</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>Vaccination game</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>People copy whoever is better off, weighing the cost of vaccination against that of illness. It has no reproduction number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>Behaviour as an evolutionary game: the choice of an influenza vaccine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>Income</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>Payoffs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>What everyone earns. It is the same for all, so it changes no choice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>Cost of vaccination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>What vaccination takes from a susceptible person's payoff.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>Cost of treatment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>What treatment takes from a sick person's payoff.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>Vaccine failure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>The chance that the vaccine fails.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>Intensity of infection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>How strongly meeting a sick person exposes a susceptible one to the cost of treatment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>Intensity of recovery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>The share of the cost of treatment that recovery makes up for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>Mutual harm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/models/vaccination_game.json" />
      <source>The chance that two sick people make each other worse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Measles (illustrative)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>R0 15, latent for 10 days, infectious for 8, immune for life. Round figures for teaching, not for a real outbreak.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Influenza (illustrative)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>R0 1.5, latent for 2 days, infectious for 3, immune for 2 years. Round figures for teaching, not for a real outbreak.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>COVID-19 (illustrative)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>R0 3, latent for 4 days, infectious for 7, immune for a year. Round figures for teaching, not for a real outbreak.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/age_numbers.py" />
      <source>{name} is shared by all age groups, so it cannot differ between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/age_numbers.py" />
      <source>It is for some age groups only, but the scenario has none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/age_numbers.py" />
      <source>Only a change of the contacts can name the groups that are met.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/age_numbers.py" />
      <source>{name} takes the rest of each age group, so it cannot be given by age.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/age_numbers.py" />
      <source>The initial state has more people in the age group {name} than the group has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>Intervention {number} ({subject})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>The season's amplitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>The season's period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>The number of people</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>The share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>The number of rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>The ramp</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>move of people</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>People must move from one place to another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>Give either “people” or “share”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>A share needs a compartment to be taken from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>The trigger would flicker endlessly: the level that ends it is above the level that starts it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>Give exactly one of “value”, “scale”, “values”, “scales”, “season” and “move”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>A move of people happens at once, so it has no parameter, end or ramp.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>“times” needs “every”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>The time between repeats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>The number of times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>The day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>Only a move, or a change with an end, can be repeated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>It must end after it starts, but starts at {start} and ends at {end}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>Its length (days)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>It lasts longer than the time between its repeats.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>The table's days must rise, but {day} does not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention.py" />
      <source>It uses a date, so the scenario needs a start date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention_checks.py" />
      <source>Trigger</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention_checks.py" />
      <source>With it the scenario has more than {limit} repeats and rows of tables. Repeat less often, or shorten the horizon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/intervention_limits.py" />
      <source>from day {day}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/resolve.py" />
      <source>Scenario “{name}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/resolve.py" />
      <source>The number of interventions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/resolve.py" />
      <source>The solver's step is too small for this horizon: the limit is {limit} steps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/resolve.py" />
      <source>The initial state has {total} people, more than the population of {population}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/resolve.py" />
      <source>“priority” needs age groups.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/resolve.py" />
      <source>The initial state has {total} people, but the population is {population}. Leave out either the population or {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/scenario.py" />
      <source>The length of the name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/scenario.py" />
      <source>A scenario needs a name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/scenario.py" />
      <source>A scenario needs “model” or “based_on”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/scenario.py" />
      <source>The horizon (days)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/scenario.py" />
      <source>Write the colour like #0072b2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/uncertainty.py" />
      <source>Uniform</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/uncertainty.py" />
      <source>Triangular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/uncertainty.py" />
      <source>Normal, 95 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/uncertainty.py" />
      <source>Log-normal, 95 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/uncertainty.py" />
      <source>The number of draws</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../scenario/uncertainty.py" />
      <source>A log-normal range of {name} must lie above zero.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
