import { businessDay } from "./business_days.mjs";
import { buyIn } from "./buy_in.mjs";
import { dailySettlement } from "./daily_settlement.mjs";
import { buyInDuties, omnibusDuties, penaltyDuties, spotDelayDuties } from "./delay_procedures.mjs";
import { cashDelay, delayExemption, omnibusDelay, spotDelayStatus } from "./delays.mjs";
import { deliveryFailureSettlement } from "./delivery_failure.mjs";
import { fundContributions, fundMinimumSize } from "./fund.mjs";
import { futuresAdjustment } from "./futures.mjs";
import { fxNetting } from "./fx_netting.mjs";
import { fxSettlement } from "./fx_settlement.mjs";
import { haircutSchedule, repoHaircut, ttvHaircut } from "./haircuts.mjs";
import { assetNetting, cashNetting } from "./netting.mjs";
import { optionPremium } from "./options.mjs";
import { penaltyDefault, repoDelayPenalty } from "./repo_penalty.mjs";
import { dailySettlementDuties, fxSettlementDuties, nettingDuties } from "./settlement_procedures.mjs";
import { delayChargeDays, ibrOvernight, spotDelayPenalty } from "./spot_penalty.mjs";

/** Each takes an Input and `{ readings, round, calendars }`, and returns the output object. */
export const OPERATIONS = new Map([
  ["futures_adjustment", futuresAdjustment],
  ["option_premium", optionPremium],
  ["cash_netting", cashNetting],
  ["asset_netting", assetNetting],
  ["daily_settlement", dailySettlement],
  ["delivery_failure_settlement", deliveryFailureSettlement],
  ["fund_contributions", fundContributions],
  ["fund_minimum_size", fundMinimumSize],
  ["repo_haircut", repoHaircut],
  ["ttv_haircut", ttvHaircut],
  ["haircut_schedule", haircutSchedule],
  ["repo_delay_penalty", repoDelayPenalty],
  ["ibr_overnight", ibrOvernight],
  ["spot_delay_penalty", spotDelayPenalty],
  ["delay_charge_days", delayChargeDays],
  ["penalty_default", penaltyDefault],
  ["spot_delay_status", spotDelayStatus],
  ["delay_exemption", delayExemption],
  ["cash_delay", cashDelay],
  ["buy_in", buyIn],
  ["omnibus_delay", omnibusDelay],
  ["fx_netting", fxNetting],
  ["fx_settlement", fxSettlement],
  ["business_day", businessDay],
  ["netting_duties", nettingDuties],
  ["daily_settlement_duties", dailySettlementDuties],
  ["penalty_duties", penaltyDuties],
  ["spot_delay_duties", spotDelayDuties],
  ["buy_in_duties", buyInDuties],
  ["omnibus_duties", omnibusDuties],
  ["fx_settlement_duties", fxSettlementDuties],
]);
