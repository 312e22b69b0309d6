from "luxon" import DateTime

val meeting = DateTime.fromISO("2024-03-10T12:00", {zone = "Europe/Lisbon"})
print_line(meeting.setZone("Asia/Tokyo").plus({days = 1}).toFormat("yyyy-MM-dd HH:mm"))
