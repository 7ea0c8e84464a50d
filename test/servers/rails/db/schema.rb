require ActiveStorage::Engine.root.glob("db/migrate/*_create_active_storage_tables.rb").first

ActiveRecord::Migration.verbose = false
CreateActiveStorageTables.migrate(:up)

ActiveRecord::Schema.define do
  create_table :cities do |t|
    t.string :name, :country, null: false
  end

  create_table :people do |t|
    t.string :name, null: false
  end

  create_table :events do |t|
    t.string :title, null: false
    t.string :status, null: false, default: "draft"
    t.integer :seats, null: false, default: 0
    t.date :starts
    t.boolean :featured, null: false, default: true
    t.text :note
    t.integer :site, null: false, default: 1
    t.references :city, foreign_key: true
    t.json :details
    t.timestamps
  end

  create_join_table :events, :people

  create_table :talks do |t|
    t.references :event, null: false, foreign_key: true
    t.string :title, null: false
    t.integer :minutes, null: false
  end
end
